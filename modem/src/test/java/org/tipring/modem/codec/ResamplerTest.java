package org.tipring.modem.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tipring.modem.SampleSink;

class ResamplerTest {
    private final List<Float> output = new ArrayList<>();

    private final SampleSink collector = new SampleSink() {
        @Override
        public void accept(float[] samples, int offset, int length) {
            for (int index = offset; index < offset + length; index++) {
                output.add(samples[index]);
            }
        }

        @Override
        public void gap(int length) {
            output.addAll(Collections.nCopies(length, Float.NaN));
        }

        @Override
        public void finish() {}
    };

    @ParameterizedTest
    @CsvSource({"44100, 8000", "48000, 8000", "11025, 8000", "8001, 8000", "8000, 44100", "7000, 8000", "768000, 8000"})
    void keepsATonesLevelAndTimingInBlocksOfAnySize(int from, int to) {
        float[] input = sine(2900, from);
        SampleSink resampler = Resampler.between(from, to, collector);
        Random random = new Random(1);
        for (int at = 0, count; at < input.length; at += count) {
            count = Math.min(input.length - at, random.nextInt(9000));
            resampler.accept(input, at, count);
        }
        resampler.finish();

        float[] expected = sine(2900, to);
        assertThat(output).hasSize(to);
        for (int index = to / 100; index < to - to / 100; index++) {
            assertThat(output.get(index)).isCloseTo(expected[index], within(0.003f));
        }
    }

    @Test
    void keepsAliasesOutOfTheTelephoneBand() {
        Resampler.between(44_100, 8000, collector).accept(sine(4700, 44_100));
        assertThat(output.subList(100, 7900)).allMatch(sample -> Math.abs(sample) < 0.0004);
    }

    @Test
    void passesAGapOnInItsOwnTime() {
        SampleSink resampler = Resampler.between(44_100, 8000, collector);
        resampler.accept(sine(1000, 44_100));
        resampler.gap(22_050);
        resampler.accept(sine(1000, 44_100));
        resampler.finish();

        assertThat(output).hasSize(20_000);
        assertThat(output.indexOf(Float.NaN)).isEqualTo(8000);
        assertThat(output.lastIndexOf(Float.NaN)).isEqualTo(11_999);
        assertThat(output.get(13_002)).isCloseTo(1, within(0.003f));
    }

    private static float[] sine(double frequencyHz, int rate) {
        float[] second = new float[rate];
        for (int index = 0; index < rate; index++) {
            second[index] = (float) Math.sin(2 * Math.PI * frequencyHz * index / rate);
        }
        return second;
    }
}
