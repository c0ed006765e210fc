package org.tipring.interop;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.cli.Run;
import org.tipring.core.ByteQueue;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.modem.codec.Pcm16;
import org.tipring.modem.link.ModemEvent;
import org.tipring.modem.simulation.CallModel;
import org.tipring.modem.simulation.SimulatedCircuit;
import org.tipring.modem.v22.V22;

/** Our V.22bis against spandsp's, through G.711 with 150 ms of delay at 20 dB SNR. */
class V22PeersTest {
    private static final CallModel LINE = CallModel.over(V22Trial.line(20));

    private static void assertExact(V22Trial.Result result, V22 type, int bitRate) {
        assertThat(result.events()).containsExactly(new ModemEvent.Connected(type, bitRate));
        assertThat(result.ours().isExact()).as("what we heard").isTrue();
        assertThat(result.theirs().isExact()).as("what spandsp heard").isTrue();
    }

    @ParameterizedTest
    @CsvSource({"true,0", "false,0", "true,100", "false,-100"})
    void carries100000BitsEachWay(boolean weCall, int partsPerMillion) {
        assertExact(new V22Trial(weCall, LINE, LINE, partsPerMillion, 1).run(), V22.BIS, 2400);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void fallsBackToASlowerPeer(boolean weCall) {
        assertExact(new V22Trial(weCall, LINE, LINE, 0, 2).run(1200, V22.BIS, (ours, theirs) -> {}), V22.BIS, 1200);
    }

    /** As the caller, spandsp never finishes a retrain, even with itself. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void retrainsWhicheverEndAsks(boolean weAsk) {
        V22Trial.Result result = new V22Trial(true, LINE, LINE, 0, 3).run(2400, V22.BIS, (ours, theirs) -> {
            if (weAsk) {
                ours.retrain();
            } else {
                theirs.retrain();
            }
        });
        assertThat(result.events())
                .containsExactly(new ModemEvent.Connected(V22.BIS, 2400), new ModemEvent.Retrained(2400));
        for (V22Trial.Reception heard : List.of(result.ours(), result.theirs())) {
            assertThat(heard.received().toHex())
                    .endsWith(heard.sent().slice(1000, V22Trial.BYTES).toHex());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1200, 2400})
    void decodeHearsTwoOfSpandspsModems(int bitRate) {
        String text = "The quick brown fox jumps over the lazy dog. ".repeat(40);
        ByteQueue up = new ByteQueue(4096);
        ByteQueue down = new ByteQueue(4096);
        ByteWriter recording = new ByteWriter();
        try (SpandspV22 caller = new SpandspV22(bitRate, true, -13, up::take, word -> {});
                SpandspV22 answerer = new SpandspV22(bitRate, false, -13, down::take, word -> {})) {
            SimulatedCircuit circuit = new SimulatedCircuit(caller, answerer, LINE, 1);
            circuit.tap((high, low) -> {
                for (int index = 0; index < high.length; index++) {
                    recording.u16le(Pcm16.toShort(high[index] + low[index]) & 0xFFFF);
                }
            });
            circuit.run(Duration.ofSeconds(4));
            up.offer(Bytes.ofLatin1("DIR"));
            circuit.run(Duration.ofSeconds(1));
            down.offer(Bytes.ofLatin1(text));
            circuit.run(Duration.ofSeconds(16));
        }
        Run run = Run.piped(recording.toBytes(), "decode", "--json", "--raw", "s16", "-");
        assertThat(String.join("", run.values("serial", "text"))).isEqualTo("DIR" + text);
        assertThat(run.values("v22", "bit_rate")).containsExactly("" + bitRate, "" + bitRate);
        assertThat(run.events("fsk")).isEmpty();
    }
}
