package org.tipring.modem.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tipring.modem.line.Lines.LEVEL;

import java.time.Duration;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.tipring.core.Bytes;
import org.tipring.modem.Bits;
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
