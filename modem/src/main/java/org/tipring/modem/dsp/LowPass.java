package org.tipring.modem.dsp;

/** The ideal low-pass response under a Kaiser window, from which every filter in the modem is made. */
public final class LowPass {
    private final double cutoff;
    private final double beta;
    private final int halfLength;

    /**
     * Designs by Kaiser's formulas. Frequencies are fractions of the sample rate.
     *
     * @param cutoff where the response is 6 dB down
     * @param transition the width between pass band and stop band
     * @param stopDb the stop band's attenuation, 50 or more
     */
    public LowPass(double cutoff, double transition, double stopDb) {
        this.cutoff = cutoff;
        beta = 0.1102 * (stopDb - 8.7);
        halfLength = (int) Math.ceil((stopDb - 7.95) / (14.36 * transition) / 2);
    }

    /** Returns how many samples the response reaches to each side. */
    public int halfLength() {
        return halfLength;
    }

    /** Returns the impulse response {@code time} samples from its centre. */
    public double at(double time) {
        double position = time / halfLength;
        if (Math.abs(position) > 1) {
            return 0;
        }
        double ideal = time == 0 ? 2 * cutoff : Math.sin(2 * Math.PI * cutoff * time) / (Math.PI * time);
        return ideal * besselI0(beta * Math.sqrt(1 - position * position)) / besselI0(beta);
    }

    private static double besselI0(double argument) {
        double sum = 1;
        double term = 1;
        for (int order = 1; term > 1e-10 * sum; order++) {
            term *= argument * argument / (4.0 * order * order);
            sum += term;
        }
        return sum;
    }
}
