package org.tipring.modem.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tipring.modem.Level;
import org.tipring.modem.Signal;
import org.tipring.modem.line.Transmitter;

class SimulatedLineTest {
    @Test
    void lossAndTwistAreAsAsked() {
        LineModel line = LineModel.CLEAN.withLossDb(10).withTwistDb(6);
        assertThat(level(line, 1300)).isCloseTo(-17, within(0.1));
        assertThat(level(line, 1700)).isCloseTo(-20, within(0.1));
        assertThat(level(line, 2100)).isCloseTo(-23, within(0.1));
    }

    @Test
    void noiseHasTheLevelAskedForAndFollowsTheSeed() {
        LineModel line = LineModel.CLEAN.withNoiseDbm0(-30);
        float[] silence = new float[40_000];
        float[] noise = SimulatedLine.carry(line, 1, silence);
        assertThat(level(noise)).isCloseTo(-30, within(0.1));
        assertThat(noise).isEqualTo(SimulatedLine.carry(line, 1, silence));
        assertThat(noise).isNotEqualTo(SimulatedLine.carry(line, 2, silence));
    }

    @Test
    void anImpulseArrivesLateAndThenEchoes() {
        LineModel line = LineModel.CLEAN
                .withDelay(Duration.ofNanos(250_000))
                .withEcho(new LineModel.Echo(Duration.ofNanos(375_000), 20));
        assertThat(SimulatedLine.carry(line, 1, new float[] {1})).containsExactly(0, 0, 1, 0, 0, 0.1f);
    }

    private static double level(LineModel line, double frequencyHz) {
        float[] tone = Transmitter.render(List.of(Signal.tone(frequencyHz, -10, Duration.ofSeconds(2))));
        return level(SimulatedLine.carry(line, 1, tone));
    }

    private static double level(float[] samples) {
        double energy = 0;
        for (float sample : samples) {
            energy += sample * sample;
        }
        return Level.dbm0(Math.sqrt(2 * energy / samples.length));
    }
}
