package org.tipring.modem.fsk;

import java.util.Optional;

/**
 * Where a possible carrier began, and a first look at it.
 *
 * @param position in the baseband
 * @param noiseShare the share of {@code power} that the envelope's ripple puts down to noise
 */
record Onset(long position, double power, double noiseShare) {
    /** The search stops at a silence of this many samples, so that it does not run on into an earlier sound. */
    private static final int LONGEST_DIP = 32;

    /**
     * Examines the baseband from {@code steadyFrom} to its end, and looks for the onset back to {@code earliest}.
     * Returns nothing unless the envelope is flat, as FSK's is and that of speech and of tone pairs is not.
     */
    static Optional<Onset> find(Baseband baseband, long earliest, long steadyFrom, double maxNoiseShare) {
        double sum = 0;
        double squares = 0;
        for (long at = steadyFrom; at < baseband.end(); at++) {
            double power = baseband.power(at);
            sum += power;
            squares += power * power;
        }
        double count = (double) (baseband.end() - steadyFrom);
        double power = sum / count;
        // A constant envelope in Gaussian noise has a kurtosis of 2 less the square of the signal's share.
        double noiseShare = 1 - Math.sqrt(2 - squares / count / (power * power));
        if (!(noiseShare < maxNoiseShare)) {
            return Optional.empty();
        }
        baseband.fillBack(earliest - Demodulator.RUN_UP);
        double threshold = power * (0.3 + 0.7 * noiseShare);
        long onset = steadyFrom;
        double excess = 0;
        double most = 0;
        for (long at = steadyFrom + (long) count / 2; at >= earliest && most - excess < LONGEST_DIP * threshold; at--) {
            excess += Math.min(baseband.power(at), 2 * power) - threshold;
            if (excess > most) {
                most = excess;
                onset = at;
            }
        }
        return Optional.of(new Onset(onset, power, Math.max(0.02, noiseShare)));
    }
}
