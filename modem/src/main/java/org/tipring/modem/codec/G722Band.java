package org.tipring.modem.codec;

import java.util.stream.IntStream;

/** The adaptive step and predictor of one of G.722's two bands. */
final class G722Band {
    private static final int[] POWERS = IntStream.range(0, 32)
            .map(index -> (int) Math.round(2048 * Math.pow(2, index / 32.0)))
            .toArray();

    private final int mostLogStep;
    private final int stepShift;
    private final int[] zeros = new int[6];
    private final int[] differences = new int[6];
    private int logStep;
    private int firstPole;
    private int secondPole;
    private int lastSignal;
    private boolean lastNegative;
    private boolean olderNegative;
    private int zeroEstimate;
    private int estimate;

    G722Band(int mostLogStep, int stepShift) {
        this.mostLogStep = mostLogStep;
        this.stepShift = stepShift;
    }

    int error(int sample) {
        return Fixed.saturate(sample - estimate);
    }

    boolean reaches(int error, int threshold) {
        return (error < 0 ? ~error : error) >= (threshold * step()) >> 12;
    }

    /** Returns the sample that a quantiser's level stands for. */
    int signal(int level) {
        return Fixed.clamp(estimate + times(step(), level), -16_384, 16_383);
    }

    void adapt(int level, int pull) {
        int difference = times(step(), level);
        int signal = Fixed.saturate(estimate + difference);
        logStep = Fixed.clamp(((logStep * 127) >> 7) + pull, 0, mostLogStep);
        adaptPoles(zeroEstimate + difference < 0);
        for (int tap = 0; tap < zeros.length; tap++) {
            int nudge = difference == 0 ? 0 : (difference < 0) == (differences[tap] < 0) ? 128 : -128;
            zeros[tap] = Fixed.saturate(nudge + times(zeros[tap], 32_640));
        }
        Fixed.push(differences, difference);

        int sum = 0;
        for (int tap = 0; tap < zeros.length; tap++) {
            sum += weigh(zeros[tap], differences[tap]);
        }
        zeroEstimate = Fixed.saturate(sum);
        estimate =
                Fixed.saturate(Fixed.saturate(weigh(firstPole, signal) + weigh(secondPole, lastSignal)) + zeroEstimate);
        lastSignal = signal;
    }

    private void adaptPoles(boolean negative) {
        int coupling = Fixed.saturate(4 * firstPole);
        int coupled = Fixed.saturate(negative == lastNegative ? -coupling : coupling) >> 7;
        secondPole =
                Fixed.limit(coupled + (negative == olderNegative ? 128 : -128) + times(secondPole, 32_512), 12_288);
        firstPole =
                Fixed.limit((negative == lastNegative ? 192 : -192) + times(firstPole, 32_640), 15_360 - secondPole);
        olderNegative = lastNegative;
        lastNegative = negative;
    }

    private int step() {
        return POWERS[logStep >> 6 & 31] << (logStep >> 11) >> stepShift << 2;
    }

    private static int weigh(int coefficient, int value) {
        return times(coefficient, Fixed.saturate(2 * value));
    }

    /** Multiplies by a fraction of 15 bits. */
    private static int times(int value, int fraction) {
        return (value * fraction) >> 15;
    }
}
