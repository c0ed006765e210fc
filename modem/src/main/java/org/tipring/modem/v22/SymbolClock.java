package org.tipring.modem.v22;

import org.tipring.modem.dsp.Trigonometry;

/**
 * Timing recovery. The signal's power swells once a symbol, whatever is sent and whatever the carrier's phase, and four
 * readings a symbol give the phase of that swell (the method of Oerder and Meyr). A loop keeps its peak on the third.
 */
final class SymbolClock {
    static final int READINGS = 4;

    /** The reading that falls on a symbol. The first falls halfway between two. */
    static final int ON_SYMBOL = 2;

    private static final double FASTEST_GAIN = 0.05;
    private static final double SLOWEST_GAIN = 0.004;

    /** Far more than the 0.01 % of the standard, for the sake of recordings. */
    private static final double MOST_DRIFT = 0.002;

    private double inStep;
    private double late;
    private double drift;

    /**
     * Takes one symbol's readings, and returns by how many samples to put off the next.
     *
     * @param age symbols since training began; the loop narrows as it grows
     */
    double steer(float[] power, int age) {
        double gain = Math.max(SLOWEST_GAIN, Math.min(FASTEST_GAIN, 2.0 / (age + 1)));
        inStep += 4 * gain * (power[ON_SYMBOL] - power[0] - inStep);
        late += 4 * gain * (power[ON_SYMBOL + 1] - power[ON_SYMBOL - 1] - late);
        double error = Trigonometry.angle(inStep, late) / (2 * Math.PI);
        drift = gain == FASTEST_GAIN
                ? 0
                : Math.max(-MOST_DRIFT, Math.min(MOST_DRIFT, drift + SLOWEST_GAIN * SLOWEST_GAIN / 4 * error));
        return (gain * error + drift) * Pulse.SAMPLES;
    }

    /** Returns the correction for a symbol that was not heard. */
    double coast() {
        return drift * Pulse.SAMPLES;
    }
}
