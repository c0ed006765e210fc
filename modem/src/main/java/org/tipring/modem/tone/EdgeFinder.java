package org.tipring.modem.tone;

import java.util.Arrays;
import org.tipring.modem.Sampling;
import org.tipring.modem.dsp.History;
import org.tipring.modem.dsp.Spectrogram;
import org.tipring.modem.dsp.Trigonometry;

/**
 * Times a tone's edges to a sample or two, which frames 8 ms apart cannot. It fits the sines just inside the edge,
 * carries that wave outwards, and finds where it stops describing the line better than silence does.
 */
final class EdgeFinder {
    private static final int SPAN = Spectrogram.WINDOW;

    private final History history;
    private final double[] wave = new double[2 * SPAN];

    EdgeFinder(History history) {
        this.history = history;
    }

    /** Returns the first sample of a tone, given its first frame. {@code highHz} is 0 for a single tone. */
    long start(long firstCentre, double lowHz, double highHz) {
        long inside = firstCentre + SPAN - 1;
        // A tone that took long to convince may have begun before anything that is kept.
        return history.indexOf(inside) < wave.length ? firstCentre : inside + 1 - reach(inside, -1, lowHz, highHz);
    }

    /** Returns the sample after the last of a tone, given its last frame. */
    long end(long lastCentre, double lowHz, double highHz) {
        long inside = lastCentre - SPAN;
        return inside + reach(inside, 1, lowHz, highHz);
    }

    /** Returns for how many samples the tone goes on from {@code inside} in the given direction. */
    private int reach(long inside, int direction, double lowHz, double highHz) {
        int from = history.indexOf(inside);
        int length = direction < 0 ? wave.length : (int) Math.min(wave.length, history.end() - inside);
        Arrays.fill(wave, 0);
        addSine(from, direction, lowHz);
        if (highHz > 0) {
            addSine(from, direction, highHz);
        }
        int reach = SPAN / 2;
        double gain = 0;
        double most = 0;
        for (int step = SPAN / 2; step < length; step++) {
            gain += wave[step] * (2 * history.samples()[from + direction * step] - wave[step]);
            if (gain > most) {
                most = gain;
                reach = step + 1;
            }
        }
        return reach;
    }

    private void addSine(int from, int direction, double frequencyHz) {
        double step = Sampling.radiansPerSample(frequencyHz);
        double inPhase = 0;
        double quadrature = 0;
        for (int index = 0; index < SPAN; index++) {
            double hann = 1 - Trigonometry.cos(2 * Math.PI * index / SPAN);
            double sample = hann * history.samples()[from + direction * index] * 2 / SPAN;
            inPhase += sample * Trigonometry.cos(step * index);
            quadrature += sample * Trigonometry.sin(step * index);
        }
        for (int index = 0; index < wave.length; index++) {
            wave[index] += inPhase * Trigonometry.cos(step * index) + quadrature * Trigonometry.sin(step * index);
        }
    }
}
