package org.tipring.modem.v22;

import org.tipring.modem.Level;

/**
 * Tells the handshake's unscrambled signals apart by how each resembles itself one and two symbols earlier. That needs
 * no timing, carrier or equaliser, so a request for a retrain is heard however lost the receiver is.
 */
final class PatternDetector {
    /** What a band holds. */
    enum Pattern {
        SILENCE,
        /** They turn 270 degrees a symbol. Bell 212A's 2225 Hz turns 255, and counts as the same. */
        UNSCRAMBLED_ONES,
        /** It repeats every second symbol, and turns one way and then the other in between. */
        S1,
        TONE,
        /** Data, or noise. */
        SCRAMBLED
    }

    /** Where circuit 109 must be off (V.22bis clause 3.3). */
    private static final double LEAST_POWER = Math.pow(Level.amplitude(-48), 2) * Pulse.MATCHED_POWER;

    private static final double SMOOTHING = 0.1;
    private static final double ALIKE = 0.7;
    private static final double STILL_ALIKE = 0.5;
    private static final double SUSPICIOUS = 0.3;

    /** S1 is three tones, and a line with an echo can leave little but one of them. */
    private static final double TONE_LIKE = 0.88;

    private static final int PROOF = 32;
    private static final int READINGS = SymbolClock.READINGS;

    /** The readings of this symbol and the two before it, newest first. */
    private final float[] real = new float[3 * READINGS];

    private final float[] imaginary = new float[3 * READINGS];

    /** The correlation with itself, by the lag in symbols. */
    private final double[] alikeReal = new double[3];

    private final double[] alikeImaginary = new double[3];
    private Pattern pattern = Pattern.SILENCE;
    private int symbols;

    void accept(float[] newReal, float[] newImaginary) {
        System.arraycopy(real, 0, real, READINGS, 2 * READINGS);
        System.arraycopy(imaginary, 0, imaginary, READINGS, 2 * READINGS);
        System.arraycopy(newReal, 0, real, 0, READINGS);
        System.arraycopy(newImaginary, 0, imaginary, 0, READINGS);
        for (int lag = 0; lag < alikeReal.length; lag++) {
            // The small constant keeps digital silence from decaying into denormal numbers, which are slow.
            double across = 1e-20;
            double up = 1e-20;
            for (int now = 0; now < READINGS; now++) {
                int then = now + lag * READINGS;
                across += real[now] * real[then] + imaginary[now] * imaginary[then];
                up += imaginary[now] * real[then] - real[now] * imaginary[then];
            }
            alikeReal[lag] += SMOOTHING * (across / READINGS - alikeReal[lag]);
            alikeImaginary[lag] += SMOOTHING * (up / READINGS - alikeImaginary[lag]);
        }
        Pattern found = classify();
        symbols = found == pattern ? Math.min(symbols + 1, Integer.MAX_VALUE - 1) : 1;
        pattern = found;
    }

    Pattern pattern() {
        return pattern;
    }

    /** Returns for how many symbols the pattern has lasted. */
    int symbols() {
        return symbols;
    }

    /** Tells whether there may be data. Through an echo, data too resembles itself for a few symbols now and then. */
    boolean mayBeScrambled() {
        return pattern == Pattern.SCRAMBLED || (pattern != Pattern.SILENCE && symbols < PROOF);
    }

    double power() {
        return alikeReal[0];
    }

    /** Tells whether the last few symbols could be the beginning of S1. */
    boolean suspectsS1() {
        return alikeReal[2] > SUSPICIOUS * power();
    }

    private Pattern classify() {
        if (power() < LEAST_POWER) {
            return Pattern.SILENCE;
        }
        double across = alikeReal[1] / power();
        double up = alikeImaginary[1] / power();
        double afterOne = Math.sqrt(across * across + up * up);
        double afterTwo = alikeReal[2] / power();
        if (afterTwo > (pattern == Pattern.S1 ? STILL_ALIKE : ALIKE) && afterOne < TONE_LIKE * afterTwo) {
            return Pattern.S1;
        }
        if (afterOne > ALIKE) {
            return -up > 2 * Math.abs(across) ? Pattern.UNSCRAMBLED_ONES : Pattern.TONE;
        }
        return Pattern.SCRAMBLED;
    }
}
