package org.tipring.modem.ffsk;

import org.tipring.modem.dsp.History;

/**
 * The filter matched to the two bits around an edge: half a cosine, moved up to 1500 Hz. Its output at an edge is the
 * wave's amplitude and phase there. It can be read at any time between samples.
 */
final class EdgeFilter {
    /** How many samples it reads to each side. */
    static final int REACH = 7;

    private static final int TAPS = 2 * REACH;
    private static final int STEPS = 64;
    private static final float[] REAL = new float[STEPS * TAPS];
    private static final float[] IMAGINARY = new float[STEPS * TAPS];

    static {
        for (int step = 0; step < STEPS; step++) {
            for (int tap = 0; tap < TAPS; tap++) {
                double time = tap - (REACH - 1) - (step + 0.5) / STEPS;
                double shape = Math.max(0, Math.cos(Math.PI / 2 * time / Ffsk.SAMPLES_PER_BIT));
                double weight = 2 * shape / Ffsk.SAMPLES_PER_BIT;
                REAL[step * TAPS + tap] = (float) (weight * Math.cos(Ffsk.CENTRE * time));
                IMAGINARY[step * TAPS + tap] = (float) (-weight * Math.sin(Ffsk.CENTRE * time));
            }
        }
    }

    private final History history;
    private float real;
    private float imaginary;

    EdgeFilter(History history) {
        this.history = history;
    }

    void readAt(double time) {
        long whole = (long) Math.floor(time);
        int row = Math.min(STEPS - 1, (int) ((time - whole) * STEPS)) * TAPS;
        int from = history.indexOf(whole) - (REACH - 1);
        float[] samples = history.samples();
        real = 0;
        imaginary = 0;
        for (int tap = 0; tap < TAPS; tap++) {
            real += samples[from + tap] * REAL[row + tap];
            imaginary += samples[from + tap] * IMAGINARY[row + tap];
        }
    }

    double real() {
        return real;
    }

    double imaginary() {
        return imaginary;
    }
}
