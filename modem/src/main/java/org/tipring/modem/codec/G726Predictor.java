package org.tipring.modem.codec;

import java.util.Arrays;

/** G.726's predictor of two poles and six zeros, which multiplies in a floating point of its own. */
final class G726Predictor {
    /** A float is packed as a sign, four bits of exponent and six of mantissa. */
    private static final int SIGN = 1 << 10;

    private static final int ZERO = toFloat(false, 0);
    private static final int TONE_BELOW = -11_776;

    private final int zeroLeak;

    /** B1 to B6, and the differences DQ1 to DQ6 that they weigh. */
    private final int[] zeros = new int[6];

    private final int[] differences = {ZERO, ZERO, ZERO, ZERO, ZERO, ZERO};

    /** SR1 and SR2, which the poles A1 and A2 weigh. */
    private final int[] signals = {ZERO, ZERO};

    private int firstPole;
    private int secondPole;

    /** PK1 and PK2. */
    private boolean lastNegative;

    private boolean olderNegative;

    /** SEZ and SE. */
    private int zeroEstimate;

    private int estimate;

    /** Takes the shift by which the zeros decay. */
    G726Predictor(int zeroLeak) {
        this.zeroLeak = zeroLeak;
    }

    int estimate() {
        return estimate;
    }

    /** TD: the poles are so near the unit circle that the signal is a tone. */
    boolean hearsTone() {
        return secondPole < TONE_BELOW;
    }

    /** Takes the quantised difference, whose zero has a sign too, and returns the reconstructed signal. */
    int adapt(boolean negative, int magnitude, boolean forget) {
        int difference = negative ? -magnitude : magnitude;
        int signal = (short) (estimate + difference);
        adaptPoles((short) (zeroEstimate + difference));
        for (int tap = 0; tap < zeros.length; tap++) {
            int pull = magnitude == 0 ? 0 : negative == (differences[tap] >= SIGN) ? 128 : -128;
            zeros[tap] = (short) (zeros[tap] - (zeros[tap] >> zeroLeak) + pull);
        }
        if (forget) {
            firstPole = 0;
            secondPole = 0;
            Arrays.fill(zeros, 0);
        }
        Fixed.push(differences, toFloat(negative, magnitude));
        Fixed.push(signals, toFloat(signal < 0, Math.abs(signal) & Short.MAX_VALUE));
        predict();
        return signal;
    }

    private void adaptPoles(int partial) {
        boolean negative = partial < 0;
        secondPole -= secondPole >> 7;
        if (partial != 0) {
            int coupling = (negative == lastNegative ? -4 : 4) * Fixed.limit(firstPole, 8191);
            secondPole += ((negative == olderNegative ? 16_384 : -16_384) + coupling) >> 7;
        }
        secondPole = Fixed.limit(secondPole, 12_288);
        int pull = partial == 0 ? 0 : negative == lastNegative ? 192 : -192;
        firstPole = Fixed.limit(firstPole - (firstPole >> 8) + pull, 15_360 - secondPole);
        olderNegative = lastNegative;
        lastNegative = negative;
    }

    private void predict() {
        int sum = 0;
        for (int tap = 0; tap < zeros.length; tap++) {
            sum += multiply(zeros[tap], differences[tap]);
        }
        zeroEstimate = (short) sum >> 1;
        estimate = (short) (sum + multiply(firstPole, signals[0]) + multiply(secondPole, signals[1])) >> 1;
    }

    /** FMULT. */
    private static int multiply(int coefficient, int value) {
        int factor = toFloat(coefficient < 0, Math.abs(coefficient >> 2) & 8191);
        long mantissa = ((factor & 63L) * (value & 63) + 48) >> 4;
        int size = (int) (mantissa << ((factor >> 6 & 15) + (value >> 6 & 15)) >> 19) & Short.MAX_VALUE;
        return (factor ^ value) >= SIGN ? -size : size;
    }

    private static int toFloat(boolean negative, int magnitude) {
        int exponent = Fixed.bitLength(magnitude);
        return (negative ? SIGN : 0) | exponent << 6 | (magnitude == 0 ? 32 : magnitude << 6 >> exponent);
    }
}
