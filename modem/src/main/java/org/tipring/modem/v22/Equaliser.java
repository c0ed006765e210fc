package org.tipring.modem.v22;

import java.util.Arrays;
import org.tipring.modem.dsp.Trigonometry;

/**
 * An adaptive equaliser with two taps a symbol, and the carrier loop that follows it. Both learn from their own
 * decisions, quickly at first and then more and more gently. Four points can be told apart on any usable line before
 * anything is learnt, which is why the handshake begins with them.
 */
final class Equaliser {
    /** How many symbols late its decisions are. */
    static final int DELAY = 4;

    private static final int TAPS = 4 * DELAY + 1;
    private static final double ERROR_SMOOTHING = 1.0 / 48;

    /** A click is no guide to the line, so no squared error counts for more than this in learning. */
    private static final double GREATEST_LESSON = 2;

    /** 20 Hz, in radians a symbol. V.22bis clause 2.6 asks for 7. */
    private static final double GREATEST_OFFSET = 2 * Math.PI * 20 / Pulse.BAUD;

    /** Newest first. */
    private final double[] inputReal = new double[TAPS];

    private final double[] inputImaginary = new double[TAPS];
    private final double[] tapReal = new double[TAPS];
    private final double[] tapImaginary = new double[TAPS];
    private double phase;
    private double offset;
    private double error;
    private double outputReal;
    private double outputImaginary;
    private int point;

    /** Forgets the line, and keeps only the gain that suits a signal of this power. */
    void restart(double power) {
        Arrays.fill(tapReal, 0);
        Arrays.fill(tapImaginary, 0);
        tapReal[TAPS / 2] = Math.sqrt(Constellation.POWER * Pulse.MATCHED_POWER / power);
        offset = 0;
        error = 0;
    }

    void add(float real, float imaginary) {
        System.arraycopy(inputReal, 0, inputReal, 1, TAPS - 1);
        System.arraycopy(inputImaginary, 0, inputImaginary, 1, TAPS - 1);
        inputReal[0] = real;
        inputImaginary[0] = imaginary;
    }

    /** Returns the likeliest point. */
    int decide(boolean amongSixteen) {
        double real = 0;
        double imaginary = 0;
        for (int tap = 0; tap < TAPS; tap++) {
            real += tapReal[tap] * inputReal[tap] - tapImaginary[tap] * inputImaginary[tap];
            imaginary += tapReal[tap] * inputImaginary[tap] + tapImaginary[tap] * inputReal[tap];
        }
        phase = Trigonometry.wrap(phase + offset);
        double cosine = Trigonometry.cos(phase);
        double sine = Trigonometry.sin(phase);
        outputReal = real * cosine + imaginary * sine;
        outputImaginary = imaginary * cosine - real * sine;
        point = Constellation.nearest(outputReal, outputImaginary, amongSixteen);
        return point;
    }

    /**
     * Learns from the last decision.
     *
     * @param age symbols since training began
     * @param power of the input
     */
    void learn(int age, double power) {
        double missReal = Constellation.real(point) - outputReal;
        double missImaginary = Constellation.imaginary(point) - outputImaginary;
        double squared = missReal * missReal + missImaginary * missImaginary;
        error += ERROR_SMOOTHING * (Math.min(squared, Constellation.POWER) - error);
        double weight = squared > GREATEST_LESSON ? Math.sqrt(GREATEST_LESSON / squared) : 1;

        // Normalised least mean squares, with the error turned back to where the taps are.
        double step = weight * narrowing(age, 25, 0.2, 0.012) / (TAPS * power);
        double cosine = step * Trigonometry.cos(phase);
        double sine = step * Trigonometry.sin(phase);
        double real = missReal * cosine - missImaginary * sine;
        double imaginary = missImaginary * cosine + missReal * sine;
        for (int tap = 0; tap < TAPS; tap++) {
            tapReal[tap] += real * inputReal[tap] + imaginary * inputImaginary[tap];
            tapImaginary[tap] += imaginary * inputReal[tap] - real * inputImaginary[tap];
        }

        double ahead = weight
                * (missReal * Constellation.imaginary(point) - missImaginary * Constellation.real(point))
                / Constellation.POWER;
        double gain = narrowing(age, 15, 0.3, 0.05);
        phase += gain * ahead;
        offset = Math.max(-GREATEST_OFFSET, Math.min(GREATEST_OFFSET, offset + gain * gain / 6 * ahead));
    }

    /** Returns the recent mean of the squared distance to the points decided on. Neighbours are 2 apart. */
    double error() {
        return error;
    }

    double offsetHz() {
        return offset * Pulse.BAUD / (2 * Math.PI);
    }

    private static double narrowing(int age, double scale, double first, double last) {
        return Math.max(last, Math.min(first, scale / (age + 1)));
    }
}
