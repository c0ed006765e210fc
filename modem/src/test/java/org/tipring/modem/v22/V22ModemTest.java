package org.tipring.modem.v22;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.core.Bytes;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.modem.CharacterFormat;
import org.tipring.modem.Sampling;
import org.tipring.modem.codec.G711;
import org.tipring.modem.link.Duplex;
import org.tipring.modem.link.ModemEvent.Connected;
import org.tipring.modem.link.ModemEvent.Lost;
import org.tipring.modem.link.ModemEvent.Retrained;
import org.tipring.modem.link.ModemStation;
import org.tipring.modem.link.ModemType;
import org.tipring.modem.simulation.CallModel;
import org.tipring.modem.simulation.LineModel;
import org.tipring.modem.simulation.SimulatedCircuit;

class V22ModemTest {
    private static final LineModel LINE =
            LineModel.CLEAN.withDelay(ofMillis(150)).withNoiseDbm0(-33).withCompanding(G711.A_LAW);
    private static final CallModel USUAL = CallModel.over(LINE);
    private static final CallModel CLEAN = CallModel.over(LineModel.CLEAN);
    private static final Bytes UP = End.random(600, 1);
    private static final Bytes DOWN = End.random(600, 2);

    private End caller;
    private End answerer;
    private SimulatedCircuit circuit;

    private void connect(ModemType calling, ModemType answering, CallModel model) {
        caller = new End(calling, false);
        answerer = new End(answering, true);
        circuit = new SimulatedCircuit(caller.modem, answerer.modem, model, 1);
        circuit.runUntil(() -> !caller.events.isEmpty() && !answerer.events.isEmpty(), ofSeconds(15));
    }

    private void send() {
        caller.queue.offer(UP);
        answerer.queue.offer(DOWN);
    }

    private void drain() {
        circuit.runUntil(() -> caller.queue.isEmpty() && answerer.queue.isEmpty(), ofSeconds(30));
        circuit.run(ofSeconds(1));
    }

    private void assertCarriesData() {
        int atCaller = caller.received().length();
        int atAnswerer = answerer.received().length();
        send();
        drain();
        assertThat(caller.received().slice(atCaller, caller.received().length()))
                .isEqualTo(DOWN);
        assertThat(answerer.received().slice(atAnswerer, answerer.received().length()))
                .isEqualTo(UP);
    }

    static Stream<Arguments> pairs() {
        V22 even = V22.BIS.withFormat(CharacterFormat.EIGHT_E_1);
        return Stream.of(
                Arguments.of(V22.BIS, V22.BIS, 2400),
                Arguments.of(even, even, 2400),
                Arguments.of(V22.BIS, V22.PLAIN, 1200),
                Arguments.of(V22.PLAIN, V22.BIS, 1200),
                Arguments.of(V22.BELL_212A, V22.BELL_212A, 1200),
                Arguments.of(V22.BIS, V22.BELL_212A, 1200),
                Arguments.of(V22.BIS, V22.BIS.withAnswerSequence(V22.AnswerSequence.BELL_212A), 2400),
                Arguments.of(V22.BIS, V22.BIS.withGuardTone(V22.GuardTone.HZ_1800), 2400),
                Arguments.of(V22.BIS, V22.BIS.withGuardTone(V22.GuardTone.HZ_550), 2400));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void agreesOnTheBestRateAndCarriesData(V22 calling, V22 answering, int rate) {
        connect(calling, answering, USUAL);
        assertCarriesData();
        assertThat(caller.events).containsExactly(new Connected(calling, rate));
        assertThat(answerer.events).containsExactly(new Connected(answering, rate));
        assertThat(caller.received()).isEqualTo(DOWN);
        assertThat(caller.damaged + answerer.damaged).isZero();
    }

    static Stream<CallModel> lines() {
        return Stream.of(
                CallModel.over(LINE.withNoiseDbm0(-27)),
                CallModel.over(LINE.withEcho(new LineModel.Echo(Sampling.duration(13), 9))),
                CallModel.over(LINE.withDelay(ofMillis(600))),
                CallModel.over(LINE.withLossDb(30).withNoiseDbm0(-70)),
                CallModel.over(LINE.withTwistDb(9).withNoiseDbm0(-45)),
                CallModel.over(LINE.withEcho(new LineModel.Echo(ofMillis(2), 9))),
                CallModel.over(LINE.withLossDb(25).withNoiseDbm0(-65))
                        .withTalkerEcho(new LineModel.Echo(ofMillis(1), 3)));
    }

    @ParameterizedTest
    @MethodSource("lines")
    void holds2400OnAPoorLine(CallModel model) {
        connect(V22.BIS, V22.BIS, model);
        assertCarriesData();
        assertThat(caller.events).containsExactly(new Connected(V22.BIS, 2400));
    }

    @Test
    void aRetrainFromEitherEndOrBothLosesNothing() {
        for (int who = 1; who <= 3; who++) {
            connect(V22.BIS, V22.BIS, USUAL);
            send();
            circuit.run(ofMillis(1000 + 37 * who));
            if (who != 1) {
                caller.v22().retrain();
            }
            if (who != 2) {
                answerer.v22().retrain();
            }
            drain();
            assertThat(caller.events).containsExactly(new Connected(V22.BIS, 2400), new Retrained(2400));
            assertThat(answerer.events).isEqualTo(caller.events);
            assertThat(caller.received()).isEqualTo(DOWN);
            assertThat(answerer.received()).isEqualTo(UP);
        }
    }

    @Test
    void fallsBackWhenAskedTo() {
        connect(V22.BIS, V22.BIS, USUAL);
        send();
        circuit.run(ofSeconds(1));
        answerer.v22().fallBack();
        drain();
        assertThat(caller.events).containsExactly(new Connected(V22.BIS, 2400), new Retrained(1200));
        assertThat(caller.received()).isEqualTo(DOWN);
        assertThat(answerer.received()).isEqualTo(UP);
    }

    @Test
    void connectsAt1200OnALineThatIsPlainlyTooNoisy() {
        connect(V22.BIS, V22.BIS, CallModel.over(LINE.withNoiseDbm0(-19)));
        assertCarriesData();
        assertThat(caller.events).containsExactly(new Connected(V22.BIS, 1200));
    }

    @Test
    void fallsBackByItselfWhenOneDirectionGrowsNoisy() {
        connect(V22.BIS, V22.BIS, USUAL);
        circuit.change(CallModel.over(LINE.withNoiseDbm0(-20)), USUAL);
        circuit.run(ofSeconds(15));
        assertThat(caller.events).endsWith(new Retrained(1200));
        assertThat(answerer.events).endsWith(new Retrained(1200));
        assertCarriesData();
    }

    @ParameterizedTest
    @ValueSource(ints = {1200, 2400})
    void recoversWhenTheLineIsReplaced(int rate) {
        connect(V22.BIS, rate == 1200 ? V22.PLAIN : V22.BIS, CLEAN);
        for (int samples = 1; samples < 14; samples += 3) {
            CallModel other = CallModel.over(LineModel.CLEAN
                    .withDelay(Sampling.duration(samples))
                    .withLossDb(samples % 2 * 7)
                    .withTwistDb(samples % 3));
            circuit.change(other, other);
            circuit.run(ofSeconds(21));
            assertCarriesData();
        }
        assertThat(caller.events).doesNotContain(new Retrained(1200));
    }

    @Test
    void lostPacketsOnAnIdleLineMakeNoCharactersAndNoRetrain() {
        connect(V22.BIS, V22.BIS, CLEAN);
        circuit.change(CLEAN.withPacketLoss(0.05), CLEAN.withPacketLoss(0.05));
        circuit.run(ofSeconds(10));
        circuit.change(CLEAN, CLEAN);
        circuit.run(ofMillis(100));
        assertThat(caller.received()).isEqualTo(Bytes.EMPTY);
        assertCarriesData();
        assertThat(caller.events).containsExactly(new Connected(V22.BIS, 2400));
    }

    @Test
    void reportsALostCarrierWithNoStrayCharacters() {
        connect(V22.BIS, V22.BIS, USUAL);
        circuit.run(ofSeconds(1));
        CallModel dead = CallModel.over(LINE.withLossDb(200));
        circuit.change(dead, dead);
        circuit.run(ofSeconds(4));
        assertThat(caller.events).endsWith(new Lost("the carrier was lost"));
        assertThat(caller.received()).isEqualTo(Bytes.EMPTY);
    }

    @Test
    void takesNoNoiseForAModem() {
        connect(V22.BIS, V22.BIS, CallModel.over(LineModel.CLEAN.withLossDb(200).withNoiseDbm0(-20)));
        circuit.run(ofSeconds(26));
        assertThat(caller.events).containsExactly(new Lost("no modem was heard"));
        assertThat(answerer.events).isEqualTo(caller.events);
    }

    @Test
    void oneAnswererTellsAComputerFromAMinitel() {
        CallModel echoing = USUAL.withTalkerEcho(new LineModel.Echo(ofMillis(30), 15));
        for (ModemType type : List.of(V22.BIS, V22.PLAIN, Duplex.V23)) {
            connect(type, Automode.V22BIS_OR_V23, echoing);
            caller.queue.offer(Bytes.ofLatin1("3615"));
            answerer.queue.offer(DOWN);
            drain();
            assertThat(answerer.events)
                    .containsExactly(
                            type instanceof V22 family
                                    ? new Connected(V22.BIS, family.topRate())
                                    : new Connected(Duplex.V23, 1200));
            assertThat(answerer.received().toLatin1()).isEqualTo("3615");
            assertThat(caller.received()).isEqualTo(DOWN);
        }
    }

    @Test
    void runsProtocolsOfBytes() {
        List<String> heard = new ArrayList<>();
        ModemStation<String> asking = ModemStation.calling(V22.BIS, new Counter(true), heard::add);
        ModemStation<String> replying = ModemStation.answering(V22.BIS, new Counter(false), heard::add);
        new SimulatedCircuit(asking, replying, USUAL, 1).runUntil(() -> heard.size() == 4, ofSeconds(20));
        assertThat(heard).containsExactly("0", "1", "2", "3");
    }

    /** Replies to each number with the next. */
    private record Counter(boolean begins) implements Protocol<Bytes, Bytes, String> {
        @Override
        public Step<Bytes, String> start(Duration now) {
            return new Step<>(List.of(), List.of(), begins ? Optional.of(now.plusSeconds(1)) : Optional.empty());
        }

        @Override
        public Step<Bytes, String> receive(Bytes input, Duration now) {
            return new Step<>(List.of(Bytes.of(input.get(0) + 1)), List.of("" + input.get(0)), Optional.empty());
        }

        @Override
        public Step<Bytes, String> wake(Duration now) {
            return new Step<>(List.of(Bytes.of(0)), List.of(), Optional.empty());
        }
    }
}
