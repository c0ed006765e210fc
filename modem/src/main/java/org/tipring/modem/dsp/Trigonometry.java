package org.tipring.modem.dsp;

/** Trigonometry that is good to about a thousandth of a radian, and several times quicker than {@link Math}'s. */
public final class Trigonometry {
    private static final int STEPS = 4096;
    private static final float[] SINE = new float[STEPS];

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

    private static int step(double radians) {
        return (int) (long) Math.rint(radians * (STEPS / (2 * Math.PI)));
    }
}
