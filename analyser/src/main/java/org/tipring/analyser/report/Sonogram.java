package org.tipring.analyser.report;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tipring.formats.picture.Picture;

/** Draws a sound's spectrum against time: 0 Hz at the bottom, 4 kHz at the top, and 60 dB from dark to light. */
final class Sonogram {
    private static final int WINDOW = 160;
    private static final int ROWS = 128;
    private static final int LEAST_HOP = 16;
    private static final int MOST_COLUMNS = 4000;
    private static final double RANGE_DB = 60;

    /** Few enough for a PNG with a palette. */
    private static final int SHADES = 64;

    private static final int[] RAMP = {0x0D1420, 0x15365A, 0x1B7A8C, 0x5FC49A, 0xFBF3C0};
    private static final double[] HANN = IntStream.range(0, WINDOW)
            .mapToDouble(at -> Math.pow(Math.sin(Math.PI * at / WINDOW), 2))
            .toArray();
    private static final double[] TURNS = IntStream.range(0, ROWS)
            .mapToDouble(row -> 2 * Math.cos(Math.PI * (row + 0.5) / ROWS))
            .toArray();

    private Sonogram() {}

    static Picture of(float[] samples) {
        int columns = Math.max(1, Math.min(MOST_COLUMNS, samples.length / LEAST_HOP));
        double[][] powers = IntStream.range(0, columns)
                .mapToObj(column -> spectrum(samples, (int) ((column + 0.5) * samples.length / columns) - WINDOW / 2))
                .toArray(double[][]::new);
        // Near silence stays dark, and is not stretched into noise.
        double peak = Math.max(
                1e-3, Stream.of(powers).flatMapToDouble(Arrays::stream).max().orElseThrow());
        return Picture.of(
                columns,
                ROWS,
                (x, y) -> colour(1 + 10 * Math.log10(powers[x][ROWS - 1 - y] / peak + 1e-12) / RANGE_DB));
    }

    /** Goertzel's recurrence, for every row at once. */
    private static double[] spectrum(float[] samples, int start) {
        double[] last = new double[ROWS];
        double[] before = new double[ROWS];
        for (int at = 0; at < WINDOW; at++) {
            double sample = start + at < 0 || start + at >= samples.length ? 0 : samples[start + at] * HANN[at];
            for (int row = 0; row < ROWS; row++) {
                double next = sample + TURNS[row] * last[row] - before[row];
                before[row] = last[row];
                last[row] = next;
            }
        }
        Arrays.setAll(
                last,
                row -> Math.max(
                        0, last[row] * last[row] + before[row] * before[row] - TURNS[row] * last[row] * before[row]));
        return last;
    }

    private static int colour(double level) {
        double place = Math.floor(Math.max(0, Math.min(1, level)) * (SHADES - 1)) / SHADES * (RAMP.length - 1);
        int from = RAMP[(int) place];
        int to = RAMP[(int) place + 1];
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            rgb |= (int) ((from >> shift & 0xFF) * (1 - place % 1) + (to >> shift & 0xFF) * (place % 1)) << shift;
        }
        return rgb;
    }
}
