package org.tipring.modem.tone;

import java.util.ArrayList;
import java.util.List;
import org.tipring.modem.Level;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Partial;
import org.tipring.modem.ToneCode;
import org.tipring.modem.ToneKind;

/** A run of frames that show the same tone. Means are weighted by power, so half-filled frames count for little. */
final class Track {
    /** How far a frame may be from the mean and still be the same tone. Frames at an edge are that far out. */
    private static final double SAME_TONE_HZ = 24;

    /** About 30 ms. Q.24 table A-1 has receivers accept 40 ms and reject 23 ms. */
    private static final int PAIR_FRAMES = 4;

    /** About 80 ms, which an AON request outlasts and an FSK carrier is announced within. */
    private static final int SINGLE_FRAMES = 10;

    private static final long NOT_FOUND = -1;

    private final EdgeFinder edges;
    private ToneKind kind = ToneKind.STEADY;
    private char symbol;
    private int frames;
    private long firstCentre;
    private long lastCentre;
    private long start;
    private long end;
    private double weight;
    private double lowHzSum;
    private double highHzSum;
    private double lowHzSquares;
    private double highHzSquares;
    private double lowPowerSum;
    private double highPowerSum;
    private double puritySum;

    Track(EdgeFinder edges) {
        this.edges = edges;
    }

    boolean isEmpty() {
        return frames == 0;
    }

    int frames() {
        return frames;
    }

    void clear() {
        frames = 0;
    }

    ToneKind kind() {
        return kind;
    }

    long lastCentre() {
        return lastCentre;
    }

    boolean matches(Sighting sighting) {
        return frames > 0
                && sighting.kind != null
                && Math.abs(sighting.lowHz - lowHzSum / weight) < SAME_TONE_HZ
                && Math.abs(sighting.highHz - highHzSum / weight) < SAME_TONE_HZ;
    }

    void begin(ToneKind sighted, long centre) {
        kind = sighted;
        frames = 0;
        firstCentre = centre;
        weight = 0;
        lowHzSum = 0;
        highHzSum = 0;
        lowHzSquares = 0;
        highHzSquares = 0;
        lowPowerSum = 0;
        highPowerSum = 0;
        puritySum = 0;
    }

    void add(Sighting sighting, long centre) {
        double power = sighting.lowPower + sighting.highPower;
        // The first frame may be half filled and so misnamed; the second is surer.
        if (frames < 2 && sighting.kind != null) {
            kind = sighting.kind;
            symbol = sighting.symbol;
        }
        end = NOT_FOUND;
        lastCentre = centre;
        frames++;

        double share = power * power;
        weight += share;
        lowHzSum += share * sighting.lowHz;
        highHzSum += share * sighting.highHz;
        lowHzSquares += share * sighting.lowHz * sighting.lowHz;
        highHzSquares += share * sighting.highHz * sighting.highHz;
        lowPowerSum += share * sighting.lowPower;
        highPowerSum += share * sighting.highPower;
        puritySum += share * sighting.purity;
    }

    /**
     * Returns whether it has been long, pure and steady enough to be no accident of speech. Two harmonics of a held
     * vowel can come near a symbol, but are then neither very pure nor very exact, and a real symbol is at least one.
     */
    boolean isConvincing() {
        double purity = Math.min(1, puritySum / weight);
        boolean longEnough = (frames >= PAIR_FRAMES && purity > 0.8) || frames >= 2 * PAIR_FRAMES;
        return switch (kind) {
            case DTMF ->
                longEnough && (purity > 0.94 ? wanderHz() < 9 : wanderHz() < 6 && error(ToneCode.DTMF) < 0.008);
            case MF -> longEnough && wanderHz() < 9 && error(ToneCode.MF) < (purity > 0.94 ? 0.014 : 0.008);
            case ALERT -> longEnough && wanderHz() < 6;
            default ->
                (frames >= SINGLE_FRAMES && purity > 0.94 && wanderHz() < 0.5 + 6 * Math.sqrt(1 - purity))
                        || (frames >= 4 * SINGLE_FRAMES && wanderHz() < 3);
        };
    }

    LineEvent.ToneBegan began() {
        start = findStart();
        return new LineEvent.ToneBegan(kind, symbol, start);
    }

    LineEvent.ToneEnded ended(long streamEnd) {
        List<Partial> partials = new ArrayList<>();
        partials.add(new Partial(lowHzSum / weight, Level.dbm0(Math.sqrt(lowPowerSum / weight))));
        if (highHzSum > 0) {
            partials.add(new Partial(highHzSum / weight, Level.dbm0(Math.sqrt(highPowerSum / weight))));
        }
        return new LineEvent.ToneEnded(kind, symbol, start, Math.min(streamEnd, end()), partials);
    }

    /** Returns when it started. To be asked no sooner than its second frame. */
    long findStart() {
        return Math.max(0, edges.start(firstCentre, lowHzSum / weight, highHzSum / weight));
    }

    /** Returns when it stopped. To be asked no sooner than the frame after its last. */
    long end() {
        if (end == NOT_FOUND) {
            end = edges.end(lastCentre, lowHzSum / weight, highHzSum / weight);
        }
        return end;
    }

    private double error(ToneCode code) {
        ToneCode.Pair pair = code.pair(symbol);
        return Math.max(
                Math.abs(lowHzSum / weight / pair.lowHz() - 1), Math.abs(highHzSum / weight / pair.highHz() - 1));
    }

    private double wanderHz() {
        double low = lowHzSquares / weight - Math.pow(lowHzSum / weight, 2);
        double high = highHzSquares / weight - Math.pow(highHzSum / weight, 2);
        return Math.sqrt(Math.max(0, Math.max(low, high)));
    }
}
