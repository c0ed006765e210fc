package org.tipring.modem.fsk;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.tipring.modem.FskBand;
import org.tipring.modem.FskCharacter;
import org.tipring.modem.FskMode;
import org.tipring.modem.Sampling;

/** Reads one carrier as one kind of sender: runs a trellis over the baseband, and turns its survivors into characters. */
final class Demodulator {
    /** A character is decided this many bits after its end. By then the survivors that disagree have had their say. */
    private static final double DECISION_DELAY = 6;

    /** The trellis starts this many samples early, since it looks back a little. */
    static final int RUN_UP = 32;

    /** Keeps the comparison of two nearly perfect fits from turning on their rounding. */
    private static final double LEAST_MISFIT = 0.03;

    /** The sample nearest to a jump in phase may belong to either bit. */
    private static final double JUMP_GUARD = 0.5;

    private final FskBand band;
    private final FskMode mode;
    private final int modeIndex;
    private final Keying keying;
    private final Baseband baseband;
    private final Trellis trellis;
    private final long origin;

    /** A jump in phase spreads over the whole spectrum, and a filter would smear a lone bit into its neighbours. */
    private final boolean unfiltered;

    private final Queue<FskCharacter> decided = new ArrayDeque<>();
    private double decidedUntil;

    /** How many frames in a row it has fitted clearly worse than the best. */
    int framesBehind;

    Demodulator(FskBand band, FskMode mode, Keying keying, Baseband baseband, Onset onset) {
        this.band = band;
        this.mode = mode;
        modeIndex = band.modes().indexOf(mode);
        this.keying = keying;
        this.baseband = baseband;
        unfiltered = keying == Keying.SWITCHED && baseband.decimation() == 1;
        origin = onset.position() - RUN_UP;
        double markStep = Sampling.radiansPerSample(mode.markHz()) * baseband.decimation();
        double spaceStep = Sampling.radiansPerSample(mode.spaceHz()) * baseband.decimation();
        double bitLength = mode.samplesPerBit() / baseband.decimation();
        trellis = new Trellis(
                () -> new Survivor(
                        new Synchroniser(markStep, spaceStep, bitLength, keying), new Framing(band.wordBits())),
                keying,
                new BitMatcher(
                        markStep, spaceStep, unfiltered ? 0.5 : baseband.bandwidth(), unfiltered ? JUMP_GUARD : 0));
        trellis.best().fit.begin(onset.power(), onset.noiseShare());
        trellis.restartAt(RUN_UP);
    }

    FskMode mode() {
        return mode;
    }

    /** Returns the place of its mode in the band's list. */
    int modeIndex() {
        return modeIndex;
    }

    Keying keying() {
        return keying;
    }

    Survivor best() {
        return trellis.best();
    }

    /** Returns the characters decided and not yet taken. */
    Queue<FskCharacter> characters() {
        return decided;
    }

    /** Returns the share of the signal left unexplained, adjusted so that demodulators can be compared. */
    double misfit() {
        Fit fit = best().fit;
        return (fit.residual() / fit.power() + LEAST_MISFIT) * keying.handicap;
    }

    boolean isLost() {
        return best().fit.isLost();
    }

    /** Returns the baseband position up to which bits have been read. */
    double position() {
        return (double) origin + best().edge();
    }

    long presentUntil() {
        return timeOf(best().fit.presentUntil());
    }

    /** Reads as far as the baseband goes, or until the carrier is lost. */
    void run(int width) {
        for (long at = origin + trellis.heard(); at < baseband.end() && !isLost(); at++) {
            if (hear(at)) {
                trellis.round(width);
                double length = best().synchroniser.bitLength();
                decideUntil(Math.min(
                        best().edge() - DECISION_DELAY * length, best().fit.presentUntil() + length / 2));
            }
        }
    }

    /** Decides what is still open. A character whose stop bit was cut off with the carrier still counts. */
    void flush() {
        double limit = best().fit.presentUntil() + 1.5 * best().synchroniser.bitLength();
        while (decideUntil(limit)) {}
    }

    /** Picks the carrier up again at a baseband position, after a stretch that was lost. */
    void resumeAt(long position) {
        trellis.restartAt((double) (position - origin));
    }

    private boolean hear(long at) {
        if (unfiltered) {
            double sample = baseband.unfiltered(at);
            return trellis.hear(2 * sample, 0, 2 * sample * sample);
        }
        return trellis.hear(baseband.real(at), baseband.imaginary(at), baseband.power(at));
    }

    /** Decides the next character if it ends by {@code limit}, and drops the survivors that disagree. */
    private boolean decideUntil(double limit) {
        PendingCharacter chosen = best().framing.earliestAfter(decidedUntil);
        if (chosen == null || chosen.end > limit) {
            dropStrays(chosen, limit);
            return false;
        }
        double length = best().synchroniser.bitLength();
        List<FskCharacter.Alternative> alternatives = new ArrayList<>();
        for (int rank = 1; rank < trellis.count(); rank++) {
            Survivor rival = trellis.get(rank);
            PendingCharacter other = rival.framing.earliestAfter(decidedUntil);
            boolean aligned = other != null && Math.abs(other.start - chosen.start) < 1.5 * length;
            if (other != null && aligned && other.word == chosen.word) {
                continue;
            }
            if (other != null && aligned && !names(alternatives, other.word)) {
                alternatives.add(new FskCharacter.Alternative(other.word, -rival.score));
            }
            trellis.remove(rank--);
        }
        decidedUntil = chosen.start + 2 * length;
        decided.add(new FskCharacter(
                band, chosen.word, timeOf(chosen.start), timeOf(chosen.end), chosen.framingError, alternatives));
        return true;
    }

    /** Drops the survivors that hold an old character where the best has none. */
    private void dropStrays(@Nullable PendingCharacter chosen, double limit) {
        double stale = limit - 2 * best().synchroniser.bitLength();
        for (int rank = trellis.count() - 1; chosen == null && rank > 0; rank--) {
            PendingCharacter other = trellis.get(rank).framing.earliestAfter(decidedUntil);
            if (other != null && other.end < stale) {
                trellis.remove(rank);
            }
        }
    }

    private static boolean names(List<FskCharacter.Alternative> alternatives, int word) {
        for (FskCharacter.Alternative alternative : alternatives) {
            if (alternative.word() == word) {
                return true;
            }
        }
        return false;
    }

    private long timeOf(double position) {
        return baseband.timeOf((double) origin + position);
    }
}
