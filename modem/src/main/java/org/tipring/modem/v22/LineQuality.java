package org.tipring.modem.v22;

/**
 * Decides when to retrain, and when to ask for 1200 bit/s, which the standard leaves to each maker. A first trouble gets
 * a plain retrain; more soon after gets the lower rate.
 */
final class LineQuality {
    /** At this error about one symbol in a thousand is wrong at 2400 bit/s. */
    private static final double POOR = 0.16;

    /** And at this, one in a hundred, which shows before any data has been spoilt. */
    private static final double PLAINLY_POOR = 0.25;

    private static final int POOR_FOR = Pulse.symbols(2000);
    private static final int LOST_WEIGHT = 4;
    private static final int STEADY = Pulse.symbols(20_000);
    private static final int MOST_RETRAINS = 8;

    private int trouble;
    private int steadyFor;
    private int retrains;
    private boolean slowRefused;

    /** Takes a symbol of data at 2400 bit/s, and tells whether it is time to train again. */
    boolean isBad(Demodulator demodulator) {
        boolean poor = !slowRefused && demodulator.equaliser().error() > POOR;
        trouble = Math.max(0, trouble + (demodulator.isLost() ? LOST_WEIGHT : poor ? 1 : -1));
        steadyFor = Math.min(STEADY, steadyFor + 1);
        retrains = steadyFor == STEADY ? 0 : retrains;
        return trouble > POOR_FOR;
    }

    /** Tells, at the end of training, whether 2400 bit/s is not worth trying. */
    boolean isPlainlyPoor(Demodulator demodulator) {
        return !slowRefused && demodulator.equaliser().error() > PLAINLY_POOR;
    }

    /** Counts a retrain, whichever end began it. */
    void retraining() {
        trouble = 0;
        steadyFor = 0;
        retrains++;
    }

    /** Says that the far end went on at 2400 bit/s when asked not to, so that noise alone is no reason to retrain. */
    void slowRefused() {
        slowRefused = true;
    }

    boolean wantsSlow() {
        return retrains > 0 && !slowRefused;
    }

    boolean isHopeless() {
        return retrains > MOST_RETRAINS;
    }
}
