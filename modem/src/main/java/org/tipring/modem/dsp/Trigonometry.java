package org.tipring.modem.dsp;

/** Trigonometry that is good to about a thousandth of a radian, and several times quicker than {@link Math}'s. */
public final class Trigonometry {
    private static final int STEPS = 4096;
    private static final float[] SINE = new float[STEPS];

    /** Adding this leaves a number's nearest integer in the low bits of the sum. */
    private static final double ROUNDER = 0x1.8p52;

    static {
        for (int step = 0; step < STEPS; step++) {
            SINE[step] = (float) Math.sin(2 * Math.PI * step / STEPS);
        }
    }

    private Trigonometry() {}

    public static double sin(double radians) {
        return SINE[step(radians) & (STEPS - 1)];
    }

    public static double cos(double radians) {
        return SINE[(step(radians) + STEPS / 4) & (STEPS - 1)];
    }

    /** Returns the angle of a complex number, by the polynomial of Abramowitz and Stegun 4.4.49 cut to three terms. */
    public static double angle(double real, double imaginary) {
        double across = Math.abs(real);
        double up = Math.abs(imaginary);
        double ratio = up > across ? across / up : up / (across + Double.MIN_NORMAL);
        double square = ratio * ratio;
        double angle = ratio * (0.995354 + square * (-0.288679 + square * 0.079331));
        angle = up > across ? Math.PI / 2 - angle : angle;
        return Math.copySign(real < 0 ? Math.PI - angle : angle, imaginary);
    }

    /** Returns the same angle between -pi and pi. */
    public static double wrap(double radians) {
        return radians - 2 * Math.PI * ((radians * (1 / (2 * Math.PI)) + ROUNDER) - ROUNDER);
    }

    private static int step(double radians) {
        return (int) Double.doubleToRawLongBits(radians * (STEPS / (2 * Math.PI)) + ROUNDER);
    }
}
