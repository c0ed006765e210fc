package org.tipring.videotex.x25;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.core.Bytes;
import org.tipring.core.Step;

class VirtualCircuitTest {
    private static final String CALL = "1001 0B 88 12345678 87654321 06 420707 430202 01000000 A4 45545349";

    private final List<CircuitEvent> events = new ArrayList<>();
    private VirtualCircuit circuit = VirtualCircuit.called();

    @Test
    void writesACallAndUsesTheSizesOfItsAnswer() {
        circuit = VirtualCircuit.calling(
                new CallSetup("12345678", "87654321", UserFacilities.DEFAULT, Bytes.fromHex("01000000A445545349")));
        assertThat(circuit.start(Duration.ZERO).output()).containsExactly(Bytes.fromHex("0000 001C" + CALL));
        feed("1001 0F 00 06 420704 430201");
        assertThat(sent(circuit.send(false, Bytes.copyOf(new byte[17])))).isEqualTo("100110" + "00".repeat(16));
        assertThat(feed("1001 21")).isEqualTo("10010200");
    }

    @Test
    void answersABareCallOnItsChannelAndStatesTheSizes() {
        feed("1ABC 0B 03 1230");
        assertThat(events)
                .containsExactly(new CircuitEvent.Incoming(new CallSetup("123", "", UserFacilities.NONE, Bytes.EMPTY)));
        assertThat(sent(circuit.accept(Bytes.of(1)))).isEqualTo("1ABC0F0006420707430202");
    }

    @Test
    void obeysTheWindowAndABusyFarEnd() {
        connect();
        Stream.of(1, 2, 3, 4).forEach(octet -> circuit.send(false, Bytes.of(octet)));
        assertThat(feed("1001 25")).isEmpty();
        assertThat(feed("1001 21")).isEqualTo("10010403");
        assertThat(feed("1001 60 41")).isEqualTo("10012604");
        assertThat(sent(circuit.hold(true))).isEqualTo("100125");
        assertThat(feed("1001 82 42")).isEmpty();
        assertThat(sent(circuit.hold(false))).isEqualTo("100141");
    }

    @Test
    void joinsQualifiedSequences() {
        connect();
        feed("9001 10" + "AA".repeat(128), "9001 02 BB");
        assertThat(events).containsExactly(new CircuitEvent.Qualified(Bytes.fromHex("AA".repeat(128) + "BB")));
    }

    @ParameterizedTest
    @CsvSource({
        "1001 02 41, 10011B0001",
        "1001 20 41, 10011B0002",
        "1001 10 41;9001 02 41, 100121 10011B0053",
        "1001 27, 10011B002B",
        "1001 23, 10011B0026",
        "1001 1F, 10011B001B",
        "1001 33, 10011B0021",
        "1001 0B 00 00, 1001130017",
        "2001 00 00 41, 1001130028",
        "1001 13, 1001130026",
        "1001 13 09 00, 100117",
        "1001 23 80, 100127",
        "1000 FB 00 00;1001 09;1000 F1 00, ''",
        "1001 00 41;1001 1B 00 00;1001 00 42, 100121 10011F 100121"
    })
    void answersEachPacketOfACallAsX25Says(String packets, String answers) {
        connect();
        assertThat(feed(packets.split(";", -1))).isEqualTo(answers);
    }

    @ParameterizedTest
    @CsvSource({
        "1001 0B 00 03 420D07, 1001130042",
        "1001 0B 00 03 430008, 1001130042",
        "1001 0B 00 02 01C0, 1001130042",
        "1001 0B 00 09 42, 1001130040",
        "1001 00 41, 1001130014"
    })
    void refusesABadCall(String call, String answer) {
        assertThat(feed(call)).isEqualTo(answer);
        assertThat(events).singleElement().isInstanceOf(CircuitEvent.Disconnected.class);
    }

    @Test
    void boundsPacketsSequencesAndTheQueue() {
        connect();
        assertThat(feed("1001 00" + "41".repeat(129))).isEqualTo("10011B0027");
        feed("1001 1F");
        String[] endless = IntStream.range(0, 33)
                .mapToObj(at -> "9001 1" + "02468ACE".charAt(at % 8) + "00".repeat(128))
                .toArray(String[]::new);
        assertThat(feed(endless)).endsWith("10011B00A3");
        assertThat(sent(circuit.send(false, Bytes.copyOf(new byte[(1 << 20) + 1]))))
                .isEqualTo("10011300A3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0001 0003", "0000 0002", "0000 FFFF"})
    void closesWithoutAWordAtAWrongHeader(String header) {
        connect();
        assertThat(sent(circuit.receive(Bytes.fromHex(header), Duration.ZERO))).isEmpty();
        assertThat(events).singleElement().isInstanceOf(CircuitEvent.Disconnected.class);
    }

    @Test
    void dataWaitsForAResetAndCrossedResetsConfirmEachOther() {
        connect();
        assertThat(sent(circuit.reset(Duration.ZERO))).isEqualTo("10011B0000");
        assertThat(sent(circuit.send(false, Bytes.of(7)))).isEmpty();
        assertThat(feed("1001 00 41", "1001 1B 00 00")).isEqualTo("10010007");
        assertThat(events).containsExactly(new CircuitEvent.ResetConfirmed());
    }

    @Test
    void everyWaitHasItsTimer() {
        assertThat(circuit.start(Duration.ZERO).deadline()).contains(VirtualCircuit.TIME_TO_CALL);
        connect();
        circuit.interrupt(Bytes.of(0x80), Duration.ZERO);
        assertThat(sent(circuit.wake(VirtualCircuit.T26))).isEqualTo("10011B0030");
        assertThat(sent(circuit.wake(VirtualCircuit.T26.plus(VirtualCircuit.T22))))
                .isEqualTo("1001130030");
        circuit = VirtualCircuit.calling(new CallSetup("1", "", UserFacilities.DEFAULT, Bytes.EMPTY));
        circuit.start(Duration.ZERO);
        assertThat(sent(circuit.wake(VirtualCircuit.T21.minusMillis(1)))).isEmpty();
        assertThat(sent(circuit.wake(VirtualCircuit.T21))).isEqualTo("1001130030");
    }

    private void connect() {
        feed(CALL);
        circuit.accept(Bytes.EMPTY);
        events.clear();
    }

    /** Gives packets an octet at a time, and returns the answers. */
    private String feed(String... packets) {
        return Stream.of(packets)
                .flatMap(packet ->
                        XotFrames.frame(Bytes.fromHex(packet)).stream().boxed())
                .map(octet -> sent(circuit.receive(Bytes.of(octet), Duration.ZERO)))
                .filter(answer -> !answer.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private String sent(Step<Bytes, CircuitEvent> step) {
        events.addAll(step.events());
        return step.output().stream()
                .map(frame -> frame.toHex().substring(2 * XotFrames.HEADER))
                .collect(Collectors.joining(" "));
    }
}
