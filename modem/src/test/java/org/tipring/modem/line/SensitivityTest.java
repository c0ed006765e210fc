package org.tipring.modem.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.modem.line.Lines.LEVEL;

import java.time.Duration;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tipring.core.Bytes;
import org.tipring.modem.Bits;
import org.tipring.modem.CharacterFormat;
import org.tipring.modem.FskMode;
import org.tipring.modem.codec.G711;
import org.tipring.modem.simulation.LineModel;
import org.tipring.modem.simulation.SimulatedLine;

/** Guards the sensitivity, with no help from a checksum. A loss of one dB or a little more fails these. */
class SensitivityTest {
    private static final int BURSTS = 100;

    @Test
    void v23InWhiteNoise() {
        assertThat(burstsRead(random -> FskMode.V23, 300, 180, noise(1.5))).isGreaterThanOrEqualTo(88);
    }

    @Test
    void bell202WithTonesAndRateOnePerCentOff() {
        Function<Random, FskMode> sender = random -> FskMode.BELL_202.detuned(
                random.nextDouble(-0.01, 0.01), random.nextDouble(-0.01, 0.01), random.nextDouble(-0.01, 0.01));
        assertThat(burstsRead(sender, 300, 180, noise(2.5))).isGreaterThanOrEqualTo(88);
    }

    @Test
    void theShortestMarkSignalWithNoSeizure() {
        assertThat(burstsRead(random -> FskMode.V23, 0, 55, noise(2))).isGreaterThanOrEqualTo(88);
    }

    @Test
    void aLongLoop() {
        LineModel loop = noise(4).withTwistDb(6)
                .withEcho(new LineModel.Echo(Duration.ofNanos(500_000), 17))
                .withCompanding(G711.A_LAW);
        assertThat(burstsRead(random -> FskMode.V23, 300, 180, loop)).isGreaterThanOrEqualTo(88);
    }

    /** Bell 202's mark has one cycle to a bit, so an error in the phase-free fit would build up in steady mark. */
    @ParameterizedTest
    @ValueSource(ints = {6, 10, 14, 18, 40})
    void aBetterLineIsNeverWorseForASenderThatPauses(int snrDb) {
        Random random = new Random(snrDb);
        for (int run = 0; run < 30; run++) {
            Bytes data = Lines.randomBytes(random, 36);
            Bits bits = Bits.alternating(300).then(Bits.marks(180));
            for (int octet : data.stream().toArray()) {
                bits = bits.then(CharacterFormat.EIGHT_N_1
                        .withStopBits(1 + random.nextInt(11))
                        .frame(Bytes.of(octet)));
            }
            float[] sent = Lines.play(FskMode.BELL_202, bits.then(Bits.marks(4)));
            assertThat(Lines.bursts(SimulatedLine.carry(noise(snrDb), run, sent))
                            .get(0)
                            .bytes()
                            .toHex())
                    .contains(data.toHex());
        }
    }

    private static LineModel noise(double snrDb) {
        return LineModel.CLEAN.withNoiseDbm0(LEVEL - snrDb);
    }

    private static int burstsRead(Function<Random, FskMode> sender, int seizure, int marks, LineModel line) {
        Random random = new Random(7);
        int read = 0;
        for (int run = 0; run < BURSTS; run++) {
            Bytes data = Lines.randomBytes(random, 36);
            float[] sent =
                    Lines.play(sender.apply(random), Bits.alternating(seizure).then(Lines.framed(marks, data)));
            read += Lines.bursts(SimulatedLine.carry(line, random.nextLong(), sent)).stream()
                            .anyMatch(burst -> burst.bytes().toHex().contains(data.toHex()))
                    ? 1
                    : 0;
        }
        return read;
    }
}
