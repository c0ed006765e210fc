package org.tipring.modem.fsk;

import org.tipring.modem.dsp.Trigonometry;

/**
 * A Kalman filter that follows a sender along one supposed sequence of bits.
 *
 * <p>It estimates five things at the edge between two bits: the carrier's phase, the edge's position, both tones and
 * the length of a bit. All five are learnt from phase alone. Within a run of one tone, phase drifts if that tone is
 * wrong. Across a change of tone, phase steps if the edge is misplaced: a tenth of a V.23 bit shows as 24 degrees,
 * which is a far sharper measure of timing than the envelope gives.
 */
final class Synchroniser {
    private static final int PHASE = 0;
    private static final int EDGE = 1;
    private static final int MARK = 2;
    private static final int SPACE = 3;
    private static final int BIT = 4;
    private static final int SIZE = 5;

    /** The variance of a phase about which nothing is known. */
    private static final double UNKNOWN_PHASE = 100;

    /** What is expected of a sender, as standard deviations, and the most that is followed. */
    private static final double TONE_ERROR = 0.007;

    private static final double RATE_ERROR = 0.012;
    static final double MAX_TONE_ERROR = 0.03;
    private static final double MAX_RATE_ERROR = 0.07;

    /** How much each estimate may wander in one bit, as standard deviations: radians, bits, and shares. */
    private static final double PHASE_WANDER = 0.03;

    private static final double TONE_WANDER = 0.00005;
    private static final double RATE_WANDER = 0.0001;

    private static final double RESTING_WANDER = 0.1;

    /** The variance that a change of tone adds to the phase. Many senders change only on a whole sample. */
    private static final double JITTER = 0.005;

    private final double[] nominal = new double[SIZE];
    private final double[] state = new double[SIZE];
    private final double[] covariance = new double[SIZE * SIZE];
    private final double[] gain = new double[SIZE];
    private final Keying keying;

    /** For switched keying: the oscillator that is not sounding, and how far it has been from where expected. */
    private double restingPhase;

    private double restingVariance = UNKNOWN_PHASE;
    private double surprise = 0.3;

    /** Takes the nominal tones in radians a sample, and the length of a bit in samples. */
    Synchroniser(double markStep, double spaceStep, double bitLength, Keying keying) {
        this.keying = keying;
        nominal[MARK] = markStep;
        nominal[SPACE] = spaceStep;
        nominal[BIT] = bitLength;
        System.arraycopy(nominal, 0, state, 0, SIZE);
        widen(MARK, TONE_ERROR * markStep);
        widen(SPACE, TONE_ERROR * spaceStep);
        widen(BIT, RATE_ERROR * bitLength);
    }

    void copy(Synchroniser other) {
        System.arraycopy(other.state, 0, state, 0, SIZE);
        System.arraycopy(other.covariance, 0, covariance, 0, SIZE * SIZE);
        restingPhase = other.restingPhase;
        restingVariance = other.restingVariance;
        surprise = other.surprise;
    }

    double edge() {
        return state[EDGE];
    }

    double bitLength() {
        return state[BIT];
    }

    double step(boolean mark) {
        return state[tone(mark)];
    }

    /** Returns whether the mark tone has been pulled nearly as far as it may go, as by another mode's mark. */
    boolean isStrained() {
        return Math.abs(state[MARK] / nominal[MARK] - 1) > 0.85 * MAX_TONE_ERROR;
    }

    /** Goes to {@code position} knowing nothing of the phase there, but keeping the tones and the rate. */
    void restartAt(double position) {
        state[EDGE] = position;
        forget(PHASE, UNKNOWN_PHASE);
        restingVariance = UNKNOWN_PHASE;
        forget(EDGE, 0.01 * state[BIT] * state[BIT]);
    }

    /** Lets {@code distance} more samples of mark pass, after which an edge comes that owes nothing to the last. */
    void slip(double distance, double edgeVariance) {
        state[EDGE] += distance;
        runOscillators(true, distance);
        forget(EDGE, edgeVariance);
    }

    /** Returns the phase expected in the middle of the next bit, if it comes after {@code slip} samples of mark. */
    double expectedPhase(boolean wasMark, boolean mark, double slip) {
        if (switchesOscillator(wasMark, mark)) {
            return restingPhase + step(mark) * (slip + state[BIT] / 2);
        }
        return state[PHASE] + state[MARK] * slip + step(mark) * state[BIT] / 2;
    }

    /** Returns the variance of {@link #expectedPhase} for a bit that comes on time. */
    double phaseVariance(boolean wasMark, boolean mark) {
        if (switchesOscillator(wasMark, mark)) {
            return varianceOfSwitch();
        }
        double lever = step(wasMark) - step(mark);
        return at(PHASE, PHASE)
                + lever * (2 * at(PHASE, EDGE) + lever * at(EDGE, EDGE))
                + state[BIT] * (at(PHASE, tone(mark)) + state[BIT] / 4 * at(tone(mark), tone(mark)))
                + (wasMark == mark ? 0 : JITTER);
    }

    /** Returns the variance of {@link #expectedPhase} for a start bit after a {@link #slip}. */
    double phaseVarianceAfterSlip(double edgeVariance) {
        if (keying == Keying.SWITCHED) {
            return varianceOfSwitch();
        }
        double lever = state[MARK] - state[SPACE];
        return at(PHASE, PHASE) + lever * lever * edgeVariance + JITTER;
    }

    /**
     * Moves on by one bit.
     *
     * @param phaseError how far the best estimate of the phase in mid-bit is from what was expected
     * @param certainty the inverse of that estimate's variance
     */
    void advance(boolean wasMark, boolean mark, double phaseError, double certainty) {
        if (switchesOscillator(wasMark, mark)) {
            switchOscillator(phaseError);
        } else if (wasMark != mark) {
            couple(PHASE, EDGE, step(wasMark) - step(mark));
            covariance[PHASE * SIZE + PHASE] += JITTER;
        }
        double length = state[BIT];
        double half = length / 2;
        int tone = tone(mark);
        for (int row = 0; row < SIZE; row++) {
            gain[row] = at(row, PHASE) + half * at(row, tone);
        }
        double variance = gain[PHASE] + half * gain[tone];
        double edgeBefore = state[EDGE];
        correct(phaseError / variance, Math.max(0, variance - 1 / certainty) / (variance * variance));

        state[EDGE] += state[BIT];
        runOscillators(mark, state[EDGE] - edgeBefore);
        restingVariance += RESTING_WANDER * RESTING_WANDER;
        couple(PHASE, tone, length);
        couple(EDGE, BIT, 1);
        widen(PHASE, PHASE_WANDER);
        widen(EDGE, keying.edgeWander * length);
        widen(tone, TONE_WANDER * nominal[tone]);
        widen(BIT, RATE_WANDER * length);
    }

    /** Takes a direct measurement of how late the next edge is, for when phase says nothing about it. */
    void observeEdge(boolean mark, double lateness, double variance) {
        for (int row = 0; row < SIZE; row++) {
            gain[row] = at(row, EDGE);
        }
        double weight = 1 / (gain[EDGE] + variance);
        double edgeBefore = state[EDGE];
        correct(lateness * weight, weight);
        runOscillators(mark, state[EDGE] - edgeBefore);
    }

    private boolean switchesOscillator(boolean wasMark, boolean mark) {
        return wasMark != mark && keying == Keying.SWITCHED;
    }

    /** Grows steeply with surprise, so that a sender whose phase jumps at random is read by energy alone. */
    private double varianceOfSwitch() {
        return restingVariance + surprise * (0.3 + 10 * surprise * surprise);
    }

    private void switchOscillator(double phaseError) {
        double phase = state[PHASE];
        double variance = at(PHASE, PHASE);
        state[PHASE] = restingPhase;
        forget(PHASE, varianceOfSwitch());
        if (restingVariance < 1) {
            surprise += (phaseError * phaseError - surprise) / 8;
        }
        restingPhase = phase;
        restingVariance = variance;
    }

    private void runOscillators(boolean mark, double distance) {
        state[PHASE] = Trigonometry.wrap(state[PHASE] + step(mark) * distance);
        restingPhase = Trigonometry.wrap(restingPhase + step(!mark) * distance);
    }

    private void correct(double stateScale, double covarianceScale) {
        double edgeBefore = state[EDGE];
        for (int row = 0; row < SIZE; row++) {
            state[row] += gain[row] * stateScale;
            double scaled = gain[row] * covarianceScale;
            for (int column = 0; column < SIZE; column++) {
                covariance[row * SIZE + column] -= scaled * gain[column];
            }
        }
        confine(EDGE, edgeBefore, 0.4 * nominal[BIT]);
        confine(MARK, nominal[MARK], MAX_TONE_ERROR * nominal[MARK]);
        confine(SPACE, nominal[SPACE], MAX_TONE_ERROR * nominal[SPACE]);
        confine(BIT, nominal[BIT], MAX_RATE_ERROR * nominal[BIT]);
    }

    private void confine(int index, double middle, double reach) {
        if (!(Math.abs(state[index] - middle) <= reach)) {
            state[index] = state[index] < middle ? middle - reach : middle + reach;
        }
    }

    /** Says that the error in {@code target} has grown by {@code factor} times the error in {@code source}. */
    private void couple(int target, int source, double factor) {
        for (int column = 0; column < SIZE; column++) {
            covariance[target * SIZE + column] += factor * at(source, column);
        }
        for (int row = 0; row < SIZE; row++) {
            covariance[row * SIZE + target] += factor * at(row, source);
        }
    }

    private void widen(int index, double deviation) {
        covariance[index * SIZE + index] += deviation * deviation;
    }

    private void forget(int index, double variance) {
        for (int other = 0; other < SIZE; other++) {
            covariance[index * SIZE + other] = 0;
            covariance[other * SIZE + index] = 0;
        }
        covariance[index * SIZE + index] = variance;
    }

    private double at(int row, int column) {
        return covariance[row * SIZE + column];
    }

    private static int tone(boolean mark) {
        return mark ? MARK : SPACE;
    }
}
