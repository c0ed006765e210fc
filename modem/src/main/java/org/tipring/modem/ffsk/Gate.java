package org.tipring.modem.ffsk;

import org.tipring.modem.dsp.History;

/**
 * Spares the search most of speech, noise and silence. A sync word is followed by at least a codeword, so a stretch is
 * worth searching only if much of the power in the next 40 ms is near 1500 Hz. The test is a ratio, so the level does
 * not matter, and it passes signals that are too noisy to decode.
 */
final class Gate {
    /** The samples that are judged together. */
    static final int STRETCH = 128;

    /** How many of each stretch's samples are looked at. */
    private static final int PROBE = 64;

    private static final int PROBES = 3;
    private static final int FILTER_LENGTH = 8;

    /** How far beyond the start of a stretch it reads. */
    static final int REACH = (PROBES - 1) * STRETCH + PROBE + FILTER_LENGTH;

    /** The filter's gain in power is about 12 for FFSK, 4 for white noise, and 1 for a voice. */
    private static final float LEAST_GAIN = 5;

    private final History history;
    private final long[] measured = {-1, -1, -1};
    private final float[] excess = new float[PROBES];

    Gate(History history) {
        this.history = history;
    }

    /** Judges a stretch, counted from the start of the stream. */
    boolean isOpen(long stretch) {
        float sum = 0;
        for (long probe = stretch; probe < stretch + PROBES; probe++) {
            int slot = (int) (probe % PROBES);
            if (measured[slot] != probe) {
                measured[slot] = probe;
                excess[slot] = measure(history.indexOf(probe * STRETCH));
            }
            sum += excess[slot];
        }
        return sum > 0;
    }

    /** Returns how much more comes through the filter than the least that would be promising. */
    private float measure(int from) {
        float[] samples = history.samples();
        float passed = 0;
        float power = 0;
        float sum = 0;
        for (int index = from; index < from + PROBE; index++) {
            // These delays are close to whole half-cycles of 1500 Hz.
            float filtered = samples[index] - samples[index + 3] + samples[index + 5] - samples[index + FILTER_LENGTH];
            float middle = samples[index + FILTER_LENGTH / 2];
            passed += filtered * filtered;
            power += middle * middle;
            sum += middle;
        }
        // Taking out the mean takes out an offset, and most of any mains hum.
        return passed - LEAST_GAIN * (power - sum * sum / PROBE);
    }
}
