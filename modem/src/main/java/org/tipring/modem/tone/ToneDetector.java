package org.tipring.modem.tone;

import java.util.function.Consumer;
import org.tipring.modem.LineEvent;
import org.tipring.modem.ToneKind;
import org.tipring.modem.dsp.History;
import org.tipring.modem.dsp.Spectrogram;

/** Reports DTMF, MF, the alert, answer tones and other steady tones. */
public final class ToneDetector {
    /** A break shorter than 30 ms is a drop-out or a lost packet. Q.24 table A-1 puts a real pause at 40 ms. */
    private static final int LONGEST_DROP_OUT = 240;

    /** MF symbols follow each other within 300 ms. */
    private static final int MF_COMPANY = 2400;

    private final History history;
    private final Consumer<LineEvent> listener;
    private final Sighting sighting = new Sighting();
    private Track sounding;
    private Track candidate;
    private long lastMf = -MF_COMPANY;

    public ToneDetector(History history, Consumer<LineEvent> listener) {
        this.history = history;
        EdgeFinder edges = new EdgeFinder(history);
        sounding = new Track(edges);
        candidate = new Track(edges);
        this.listener = listener;
    }

    /**
     * Takes the selected frame.
     *
     * @param underCarrier whether FSK is being received, whose two tones must not be taken for a symbol
     */
    public void accept(Spectrogram spectrum, boolean underCarrier) {
        long centre = spectrum.centre();
        sighting.look(spectrum, centre - lastMf < MF_COMPANY);
        if (sounding.matches(sighting)) {
            if (continuesSounding(centre)) {
                sounding.add(sighting, centre);
                candidate.clear();
                return;
            }
        } else if (!sounding.isEmpty() && centre - sounding.end() > LONGEST_DROP_OUT + Spectrogram.HOP / 2) {
            finish(centre);
        }
        ToneKind kind = sighting.kind;
        if (kind == null || underCarrier) {
            candidate.clear();
            return;
        }
        if (!candidate.matches(sighting)) {
            candidate.begin(kind, centre);
        }
        candidate.add(sighting, centre);
        if (candidate.isConvincing()) {
            promote(centre);
        }
    }

    /** Returns whether the latest frame looked like two tones at once. */
    public boolean hearsPair() {
        return sighting.keyLike || (sighting.kind != null && sighting.highHz > 0);
    }

    /** Returns the frequency of the one tone that the latest frames have held, or 0. */
    public double steadyToneHz() {
        boolean held = sighting.kind != null && sighting.highHz == 0 && (!sounding.isEmpty() || candidate.frames() > 2);
        return held ? sighting.lowHz : 0;
    }

    /** Ends the tone that is sounding, if any, no later than {@code now}. */
    public void finish(long now) {
        if (!sounding.isEmpty()) {
            lastMf = sounding.kind() == ToneKind.MF ? sounding.lastCentre() : lastMf;
            listener.accept(sounding.ended(history.withinStream(now)));
            sounding.clear();
        }
    }

    /** After a break, the second frame of the tone is needed to time its return, and so to tell what the break was. */
    private boolean continuesSounding(long centre) {
        if (centre - sounding.lastCentre() == Spectrogram.HOP) {
            return true;
        }
        if (!candidate.matches(sighting)) {
            return false;
        }
        if (candidate.findStart() - sounding.end() >= LONGEST_DROP_OUT) {
            finish(centre);
        }
        return !sounding.isEmpty();
    }

    private void promote(long centre) {
        finish(centre);
        Track spare = sounding;
        sounding = candidate;
        candidate = spare;
        lastMf = sounding.kind() == ToneKind.MF ? centre : lastMf;
        listener.accept(sounding.began());
    }
}
