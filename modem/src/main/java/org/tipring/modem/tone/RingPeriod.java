package org.tipring.modem.tone;

import org.tipring.modem.Sampling;
import org.tipring.modem.dsp.History;

/** Measures the frequency of ringing by autocorrelation, on a copy of the line at 500 samples a second. */
final class RingPeriod {
    static final int STRIDE = 16;

    /** 176 ms, which fits in the shortest ring pulse (ETS 300 659-1 clause 6.3.2). */
    static final int SPAN = 88 * STRIDE;

    /** In strides: 68 Hz down to 15 Hz. */
    private static final int SHORTEST_PERIOD = 7;

    private static final int LONGEST_PERIOD = 34;
    private static final double ALIKE = 0.85;
    private static final double UNLIKE = 0.3;

    private final History history;
    private final float[] wave = new float[SPAN / STRIDE - 1];
    private double power;

    RingPeriod(History history) {
        this.history = history;
    }

    /** Returns the frequency of the wave that ends at {@code end}, or 0 if it is too weak or does not repeat. */
    double frequencyHz(long end, double leastPower) {
        decimate(end);
        if (!(power > leastPower)) {
            return 0;
        }
        boolean differed = false;
        double before = 1;
        double here = likeness(1);
        for (int lag = 1; lag <= LONGEST_PERIOD; lag++) {
            double after = likeness(lag + 1);
            differed |= here < UNLIKE;
            double offset = 0.5 * (after - before) / (2 * here - before - after);
            if (differed && here >= before && here > after && here + 0.25 * (after - before) * offset > ALIKE) {
                return lag < SHORTEST_PERIOD ? 0 : Sampling.RATE / (STRIDE * (lag + offset));
            }
            before = here;
            here = after;
        }
        return 0;
    }

    /** Returns the power of the wave last examined, in units of a sine's amplitude squared. */
    double power() {
        return power;
    }

    /** Averages under a triangle two strides wide, so that tones do not fold down, and removes the baseline's drift. */
    private void decimate(long end) {
        float[] samples = history.samples();
        int first = history.indexOf(end) - SPAN;
        float middle = (wave.length - 1) / 2f;
        float mean = 0;
        float moment = 0;
        float inertia = 0;
        for (int index = 0; index < wave.length; index++) {
            int from = first + index * STRIDE;
            float sum = 0;
            for (int tap = 0; tap < STRIDE; tap++) {
                sum += tap * samples[from + tap] + (STRIDE - tap) * samples[from + STRIDE + tap];
            }
            wave[index] = sum / (STRIDE * STRIDE);
            mean += wave[index] / wave.length;
            moment += wave[index] * (index - middle);
            inertia += (index - middle) * (index - middle);
        }
        power = 0;
        for (int index = 0; index < wave.length; index++) {
            wave[index] -= mean + moment / inertia * (index - middle);
            power += 2.0 * wave[index] * wave[index] / wave.length;
        }
    }

    private double likeness(int lag) {
        float product = 0;
        float energy = Float.MIN_NORMAL;
        for (int index = lag; index < wave.length; index++) {
            product += wave[index] * wave[index - lag];
            energy += wave[index] * wave[index] + wave[index - lag] * wave[index - lag];
        }
        return 2 * product / energy;
    }
}
