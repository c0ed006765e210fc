package org.tipring.callerid.sequence;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.tipring.callerid.reader.HeardSymbols;
import org.tipring.callerid.reader.SymbolReader;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.modem.LineAction;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Signal;
import org.tipring.modem.Supervision;
import org.tipring.modem.ToneKind;

/** A telephone that answers, and asks the exchange for the caller's number with 500 Hz, as a toll exchange would. */
public final class AonTerminal implements Protocol<LineEvent, LineAction, TerminalEvent> {
    static final double REQUEST_HZ = 500;

    // The middles of the ranges in Tincovan's paper, section 2.
    private static final Signal PAUSE = new Signal.Silence(Duration.ofMillis(225));
    private static final Signal REQUEST = Signal.tone(REQUEST_HZ, Payloads.TONE_LEVEL_DBM0, Duration.ofMillis(150));

    /** Ours: time for two cycles of the longest packet. */
    private static final Duration REPLY = Duration.ofMillis(1800);

    /** Some exchanges need a second request. */
    private static final int MAX_REQUESTS = 3;

    private static final int MAX_TONES = 256;

    private final Step.Builder<LineAction, TerminalEvent> step = new Step.Builder<>();
    private final List<LineEvent.ToneEnded> tones = new ArrayList<>();
    private int requests;

    /** Makes one that answers as soon as it is started. */
    public AonTerminal() {}

    @Override
    public Step<LineAction, TerminalEvent> start(Duration now) {
        step.send(Supervision.OFF_HOOK);
        request(now);
        return step.drain();
    }

    @Override
    public Step<LineAction, TerminalEvent> receive(LineEvent event, Duration now) {
        if (event instanceof LineEvent.ToneEnded tone && tone.kind() == ToneKind.MF && tones.size() < MAX_TONES) {
            tones.add(tone);
        }
        return step.drain();
    }

    @Override
    public Step<LineAction, TerminalEvent> wake(Duration now) {
        if (step.isDue(now)) {
            step.stopTimer();
            List<HeardSymbols> heard = SymbolReader.read(tones);
            if (!heard.isEmpty()) {
                step.report(new TerminalEvent.Identified(heard.get(0).callerId()));
            } else if (requests < MAX_REQUESTS) {
                request(now);
            } else {
                step.report(new TerminalEvent.Unreadable("no whole AON packet came after " + requests + " requests"));
            }
        }
        return step.drain();
    }

    private void request(Duration now) {
        requests++;
        tones.clear();
        step.send(PAUSE);
        step.send(REQUEST);
        step.wakeAt(now.plus(PAUSE.duration()).plus(REQUEST.duration()).plus(REPLY));
    }
}
