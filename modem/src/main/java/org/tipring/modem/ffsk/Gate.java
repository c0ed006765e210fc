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

    /** The filter's gain in power is about 4 for FFSK, 2 for white noise, and less for a voice. */
    private static final float LEAST_GAIN = 2.45f;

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
        for (int index = from; index < from + PROBE; index++) {
            // Three, five and eight samples are close to whole half-cycles of 1500 Hz.
            float withoutHum = samples[index] - samples[index + FILTER_LENGTH];
            float filtered = withoutHum + samples[index + 5] - samples[index + 3];
            passed += filtered * filtered;
            power += withoutHum * withoutHum;
        }
        return passed - LEAST_GAIN * power;
    }
}
