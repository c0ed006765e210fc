package org.tipring.modem.fsk;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.tipring.modem.FskBand;
import org.tipring.modem.FskCharacter;
import org.tipring.modem.FskMode;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Sampling;

/**
 * One possible carrier, from its onset until it ends or turns out to be something else.
 *
 * <p>Nobody says which mode is sent or how it is keyed, so a demodulator is run for each, and the one that leaves least
 * of the signal unexplained speaks for all. The others are dropped once the signal has told them apart.
 */
final class Carrier {
    /** A carrier is announced after this many bits, and given up if it has not convinced after three times as many. */
    private static final int PROOF_BITS = 48;

    /** Shrieks and whistles can be read as characters, but only with more than this left unexplained. */
    private static final double DATA_MISFIT = 0.24;

    /** Below this the signal is so clean that little work is needed, and it soon shows which demodulator is right. */
    private static final double CLEAN_MISFIT = 0.07;

    private static final double MARK_TOLERANCE = 0.019;

    /** A leader is replaced by one this much better. The modes listed first thus win a tie. */
    private static final double TAKE_OVER = 1.08;

    /** How much worse than the leader a demodulator may be on telling bits, and on any bits. */
    private static final double BEHIND = 1.2;

    private static final double FAR_BEHIND = 2.2;
    private static final int PATIENCE_FRAMES = 8;

    /** The least time between fresh starts, in baseband samples. */
    private static final int RECRUITMENT_INTERVAL = 800;

    private final FskBand band;
    private final Baseband baseband;
    private final Consumer<LineEvent> listener;
    private final double maxMisfit;
    private final long start;
    private final List<Demodulator> demodulators = new ArrayList<>();
    private final Meter meter;
    private Demodulator leader;
    private boolean announced;
    private long nextRecruitment;
    private long measuredAt;
    private long reportedUntil = Long.MIN_VALUE;

    Carrier(FskBand band, Passband passband, Baseband baseband, Onset onset, Consumer<LineEvent> listener) {
        this.band = band;
        this.listener = listener;
        maxMisfit = passband.maxNoiseShare() + 0.03;
        start = Math.max(0, baseband.timeOf((double) onset.position()));
        measuredAt = start;
        meter = new Meter(baseband);
        this.baseband = baseband;
        recruit(onset);
        leader = demodulators.get(0);
    }

    /** Reads as far as the baseband goes. */
    void run() {
        Demodulator clear = null;
        for (int index = 0; index < demodulators.size(); index++) {
            Demodulator demodulator = demodulators.get(index);
            if (clear != null && demodulator != leader && !isPeer(demodulator, clear)) {
                demodulators.remove(index--);
                continue;
            }
            demodulator.run(beamWidth(demodulator));
            clear = clear == null && readsClearly(demodulator) ? demodulator : clear;
        }
        chooseLeader();
        dropLaggards();
        reconsider();
        meter.observe(leader);
        report();
        if (announced && leader.presentUntil() >= measuredAt + Sampling.RATE) {
            measuredAt = leader.presentUntil();
            listener.accept(new LineEvent.CarrierHeld(band, measuredAt, meter.result(leader)));
        }
    }

    boolean isAnnounced() {
        return announced;
    }

    /** Returns whether it has ended, or has failed to convince in time. */
    boolean isOver() {
        return leader.isLost() || (!announced && (bitsRead() > 3 * PROOF_BITS || leader.misfit() > 1.15 * maxMisfit));
    }

    /** Returns whether it looks like FSK so far: a good fit, with either steady mark or well-framed characters. */
    boolean isPlausible() {
        return leader.misfit() < maxMisfit
                && (meter.heardMark(leader.mode().markHz(), MARK_TOLERANCE, maxMisfit) || isWellFramed());
    }

    boolean hasIllFittingCharacters() {
        return !leader.characters().isEmpty() && leader.misfit() > CLEAN_MISFIT;
    }

    boolean isProven() {
        return bitsRead() >= PROOF_BITS && isPlausible();
    }

    /** Returns the power that it accounts for, by which carriers in overlapping bands are compared. */
    double explainedPower() {
        return leader.best().fit.power() * (1 - leader.misfit());
    }

    void announce() {
        announced = true;
        listener.accept(new LineEvent.CarrierBegan(band, start));
        report();
    }

    /** Reports what was heard before a stretch that was lost. */
    void interrupt() {
        for (Demodulator demodulator : demodulators) {
            demodulator.flush();
        }
        report();
    }

    void resumeAt(long position) {
        for (Demodulator demodulator : demodulators) {
            demodulator.resumeAt(position);
        }
    }

    /** Ends the carrier no later than {@code now}, and returns when it was last present. */
    long close(long now) {
        interrupt();
        long end = Math.min(now, Math.max(leader.presentUntil(), reportedUntil));
        if (announced) {
            listener.accept(new LineEvent.CarrierEnded(band, start, end, meter.result(leader)));
        }
        return end;
    }

    /** A clean mark is no promise of clean data: a voice codec passes the one and mangles the other. */
    private static boolean readsClearly(Demodulator demodulator) {
        return demodulator.keying() == Keying.CONTINUOUS
                && demodulator.misfit() < CLEAN_MISFIT
                && !demodulator.isLost()
                && Integer.bitCount(demodulator.best().recentBits) <= 20;
    }

    /** Once one demodulator reads changing bits clearly, only another with the same rate and keying could be right. */
    private static boolean isPeer(Demodulator one, Demodulator other) {
        return one.keying() == other.keying()
                && one.mode().baud() == other.mode().baud();
    }

    private int beamWidth(Demodulator demodulator) {
        if (!announced) {
            return Trellis.NARROW;
        }
        if (readsClearly(leader)) {
            return Trellis.LEAST;
        }
        return demodulator == leader ? Trellis.WIDE : Trellis.NARROW;
    }

    private double bitsRead() {
        return (double) (leader.presentUntil() - start) / band.modes().get(0).samplesPerBit();
    }

    private boolean isWellFramed() {
        int balance = 0;
        for (FskCharacter character : leader.characters()) {
            balance += character.framingError() ? -2 : 1;
        }
        return balance >= 3 && (leader.misfit() < DATA_MISFIT || isSeizure());
    }

    boolean isSeizure() {
        int alternating = 0;
        for (FskCharacter character : leader.characters()) {
            alternating += character.word() == 0x55 ? 1 : 0;
        }
        return alternating >= 4
                && 4 * alternating >= 3 * leader.characters().size()
                && leader.mode().baud() == band.modes().get(0).baud();
    }

    /** Starts a demodulator for each kind of sender that has none. */
    private void recruit(Onset onset) {
        for (Keying keying : Keying.values()) {
            for (FskMode mode : band.modes()) {
                if (demodulators.stream()
                        .noneMatch(one -> one.keying() == keying && one.mode().equals(mode))) {
                    demodulators.add(new Demodulator(band, mode, keying, baseband, onset));
                }
            }
        }
        nextRecruitment = baseband.end() + RECRUITMENT_INTERVAL;
    }

    /** Twist can make one mode's seizure look like another's. The mark signal then shows up the mistake. */
    private void reconsider() {
        if (announced && leader.best().synchroniser.isStrained() && baseband.end() >= nextRecruitment) {
            recruit(new Onset((long) leader.position(), leader.best().fit.power(), Math.min(0.5, leader.misfit())));
        }
    }

    private void chooseLeader() {
        for (int index = 0; index < demodulators.size(); index++) {
            Demodulator rival = demodulators.get(index);
            if (rival == leader || outranks(leader, rival)) {
                continue;
            }
            if (outranks(rival, leader)) {
                leader = rival;
                continue;
            }
            boolean listedFirst = rank(rival) < rank(leader);
            boolean outlasts = rival.presentUntil()
                    > leader.presentUntil() + 8 * leader.mode().samplesPerBit();
            if (!rival.isLost()
                    && (leader.isLost()
                            ? outlasts
                            : rival.misfit() * (listedFirst ? 1 : TAKE_OVER) < leader.misfit())) {
                leader = rival;
            }
        }
    }

    /** On a very clean line only our own filter is left unexplained, so an unfiltered fit would win unfairly. */
    private static boolean outranks(Demodulator one, Demodulator other) {
        return other.keying() == Keying.SWITCHED && readsClearly(one);
    }

    private int rank(Demodulator demodulator) {
        int place = demodulator.modeIndex();
        return demodulator.keying() == Keying.CONTINUOUS
                ? place
                : place + band.modes().size();
    }

    /** Steady mark says nothing of keying or of the space tone, and an alternation little of the two tones. */
    private void dropLaggards() {
        int bits = leader.best().recentBits & 0xFFFF;
        boolean steady = Integer.bitCount(bits) > 14;
        boolean clean = leader.misfit() < CLEAN_MISFIT;
        boolean alternating = Integer.bitCount((bits ^ bits >> 1) & 0x7FFF) > 12;
        for (int index = demodulators.size() - 1; index >= 0; index--) {
            Demodulator rival = demodulators.get(index);
            double ratio = rival.misfit() / leader.misfit();
            boolean sameRate = rival.mode().baud() == leader.mode().baud();
            boolean telling = !steady && (clean || !(alternating && sameRate));
            boolean untested = steady && rival.modeIndex() == leader.modeIndex();
            boolean behind = !untested && ratio > (telling ? BEHIND : FAR_BEHIND);
            rival.framesBehind = behind ? rival.framesBehind + (clean ? PATIENCE_FRAMES / 2 : 1) : 0;
            if (rival != leader && !leader.isLost() && (rival.isLost() || rival.framesBehind >= PATIENCE_FRAMES)) {
                demodulators.remove(index);
            }
        }
    }

    private void report() {
        if (!announced) {
            return;
        }
        Queue<FskCharacter> characters = leader.characters();
        while (!characters.isEmpty()) {
            FskCharacter character = characters.remove();
            // A new leader may have framed the same stretch differently.
            if (character.start() + (character.end() - character.start()) / 4 > reportedUntil) {
                reportedUntil = character.end();
                listener.accept(character);
            }
        }
        long stale = leader.presentUntil() - (long) (40 * leader.mode().samplesPerBit());
        for (int index = 0; index < demodulators.size(); index++) {
            Queue<FskCharacter> unused = demodulators.get(index).characters();
            while (!unused.isEmpty() && unused.element().end() < stale) {
                unused.remove();
            }
        }
    }
}
