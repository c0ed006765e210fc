package org.tipring.modem.fsk;

import java.util.Arrays;
import java.util.function.Supplier;
import org.tipring.modem.dsp.Trigonometry;

/**
 * Finds the likeliest bits from one kind of sender, by per-survivor processing: each round, every survivor is tried
 * with each bit that could come next, and the best few results survive.
 *
 * <p>A wrong bit leaves the phase wrong for all the bits after it, so it goes on losing. Each decision thus rests on
 * several bits' energy and not on one's. Positions count baseband samples from where the trellis began.
 */
final class Trellis {
    static final int WIDE = 32;

    /** Enough to keep in step with a sender while another trellis fits better. */
    static final int NARROW = 4;

    /** Enough for a signal that leaves no doubt. */
    static final int LEAST = 2;

    /** A start bit off the clock is tried at this many places in each bit, from a quarter of a bit early. */
    private static final int SLIP_PLACES = 4;

    /** The standard deviations, in bits, of where such a start really is, and of a measurement by energy. */
    private static final double SLIP_ERROR = 0.1;

    private static final double LATENESS_ERROR = 0.4;

    /** How many bits past the best survivor's edge a round may look. */
    private static final double LOOK_AHEAD = 2.3;

    private final Keying keying;
    private final BitMatcher matcher;
    private final Beam beam = new Beam(WIDE);
    private final Supplier<Survivor> source;
    private Survivor[] survivors = new Survivor[0];
    private Survivor[] spares = new Survivor[0];
    private int count = 1;
    private long heard;

    Trellis(Supplier<Survivor> source, Keying keying, BitMatcher matcher) {
        this.keying = keying;
        this.matcher = matcher;
        this.source = source;
        reserve(NARROW);
    }

    Survivor best() {
        return survivors[0];
    }

    int count() {
        return count;
    }

    Survivor get(int rank) {
        return survivors[rank];
    }

    /** Drops a survivor other than the best. */
    void remove(int rank) {
        Survivor removed = survivors[rank];
        System.arraycopy(survivors, rank + 1, survivors, rank, --count - rank);
        survivors[count] = removed;
    }

    /** Keeps only the best survivor's tones, rate and strength, and looks for mark or a start bit at a position. */
    void restartAt(double position) {
        count = 1;
        best().synchroniser.restartAt(position);
        best().framing.restart();
        best().fit.assumePresentAt(position);
        best().recentBits = -1;
    }

    long heard() {
        return heard;
    }

    /** Takes the next sample, and returns whether there is now enough signal for a {@link #round}. */
    boolean hear(double real, double imaginary, double power) {
        matcher.add(heard++, real, imaginary, power);
        return best().edge() + LOOK_AHEAD * best().synchroniser.bitLength() < (double) heard;
    }

    /** Moves on by one bit, keeping at most {@code width} survivors. */
    void round(int width) {
        matcher.calibrate(best());
        beam.clear(width);
        double length = best().synchroniser.bitLength();
        for (int rank = 0; rank < count; rank++) {
            double lead = survivors[rank].edge() - best().edge();
            if (lead > 0.55 * length) {
                if (beam.admits(survivors[rank].score)) {
                    beam.insert(rank, Branch.Move.WAIT, survivors[rank].score);
                }
            } else if (lead > -3 * length) {
                branch(rank);
            }
        }
        reserve(beam.size());
        int kept = 0;
        for (int rank = 0; rank < beam.size(); rank++) {
            take(beam.get(rank), spares[kept]);
            kept += isDuplicate(kept) ? 0 : 1;
        }
        Survivor[] parents = survivors;
        survivors = spares;
        spares = parents;
        count = kept;
    }

    /** Most trellises are dropped young, so survivors are made only when first needed. */
    private void reserve(int needed) {
        int present = survivors.length;
        if (needed > present) {
            survivors = Arrays.copyOf(survivors, needed);
            spares = Arrays.copyOf(spares, needed);
            for (int index = present; index < needed; index++) {
                survivors[index] = source.get();
                spares[index] = source.get();
            }
        }
    }

    private void branch(int rank) {
        Survivor survivor = survivors[rank];
        Synchroniser synchroniser = survivor.synchroniser;
        for (int bit = 1; bit >= 0; bit--) {
            boolean mark = bit == 1;
            double base = survivor.score + survivor.framing.logChance(mark);
            double variance = synchroniser.phaseVariance(survivor.wasMark(), mark);
            matcher.offer(beam, rank, survivor, mark ? Branch.Move.MARK : Branch.Move.SPACE, 0, base, variance);
        }
        if (survivor.framing.isIdle() && survivor.wasMark()) {
            double base = survivor.score + survivor.framing.logChanceOfSlip(SLIP_PLACES);
            double variance = synchroniser.phaseVarianceAfterSlip(slipVariance(survivor));
            for (int place = -SLIP_PLACES / 4; place < SLIP_PLACES * 3 / 4; place++) {
                double slip = synchroniser.bitLength() * place / SLIP_PLACES;
                matcher.offer(beam, rank, survivor, Branch.Move.SLIPPED_START, slip, base, variance);
            }
        }
    }

    private void take(Branch branch, Survivor child) {
        child.copy(survivors[branch.parent]);
        child.score = branch.score - beam.get(0).score;
        if (branch.move == Branch.Move.WAIT) {
            return;
        }
        Synchroniser synchroniser = child.synchroniser;
        boolean mark = branch.move == Branch.Move.MARK;
        boolean slipped = branch.move == Branch.Move.SLIPPED_START;
        if (slipped) {
            synchroniser.slip(branch.slip, slipVariance(child));
        }
        double edge = child.edge();
        double length = synchroniser.bitLength();
        double phaseError = Trigonometry.angle(branch.beliefReal, branch.beliefImaginary);

        synchroniser.advance(child.wasMark(), mark, phaseError, branch.certainty);
        if (keying == Keying.SWITCHED && mark != child.wasMark()) {
            double deviation = LATENESS_ERROR * length;
            synchroniser.observeEdge(mark, matcher.lateness(edge, length, mark, child.fit), deviation * deviation);
        }
        child.framing.advance(mark, slipped, child.edge() - length, child.edge());
        child.fit.advance(mark, branch.matched, branch.heardPower, branch.ripple, child.edge());
        child.recentBits = child.recentBits << 1 | (mark ? 1 : 0);
    }

    private boolean isDuplicate(int newest) {
        for (int rank = 0; rank < newest; rank++) {
            if (spares[newest].duplicates(spares[rank])) {
                return true;
            }
        }
        return false;
    }

    private static double slipVariance(Survivor survivor) {
        double deviation = SLIP_ERROR * survivor.synchroniser.bitLength();
        return deviation * deviation;
    }
}
