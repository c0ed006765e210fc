package org.tipring.callerid.sequence;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.tipring.callerid.message.Dialect;
import org.tipring.callerid.profile.Profile;
import org.tipring.callerid.reader.HeardSymbols;
import org.tipring.callerid.reader.SymbolReader;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.modem.BurstCollector;
import org.tipring.modem.FskBand;
import org.tipring.modem.LineAction;
import org.tipring.modem.LineEvent;
import org.tipring.modem.ToneKind;

/**
 * A caller display on an idle line. It listens all the time, so it needs no warning and serves every on-hook sequence,
 * and networks that send DTMF with no warning at all.
 */
public final class OnHookTerminal implements Protocol<LineEvent, LineAction, TerminalEvent> {
    private static final int MAX_TONES = 256;

    private final Step.Builder<LineAction, TerminalEvent> step = new Step.Builder<>();
    private final BurstCollector bursts = new BurstCollector(FskBand.MAIN);
    private final List<LineEvent.ToneEnded> tones = new ArrayList<>();
    private final Dialect dialect;

    public OnHookTerminal(Profile profile) {
        dialect = profile.coding().dialect();
    }

    @Override
    public Step<LineAction, TerminalEvent> start(Duration now) {
        return step.drain();
    }

    @Override
    public Step<LineAction, TerminalEvent> receive(LineEvent event, Duration now) {
        bursts.accept(event).ifPresent(burst -> TerminalEvent.of(burst, dialect).forEach(step::report));
        if (event instanceof LineEvent.ToneEnded tone) {
            if (tones.size() == MAX_TONES) {
                tones.remove(0);
            }
            tones.add(tone);
            if (tone.kind() == ToneKind.RING) {
                readSymbols();
                step.report(new TerminalEvent.Rang());
            } else if (tone.symbol() == 'C' || tone.symbol() == '#') {
                readSymbols();
            } else {
                step.wakeAt(now.plus(SymbolReader.LONGEST_PAUSE));
            }
        }
        return step.drain();
    }

    @Override
    public Step<LineAction, TerminalEvent> wake(Duration now) {
        if (step.isDue(now)) {
            readSymbols();
        }
        return step.drain();
    }

    private void readSymbols() {
        step.stopTimer();
        for (HeardSymbols heard : SymbolReader.read(tones)) {
            tones.removeAll(heard.tones());
            step.report(new TerminalEvent.Identified(heard.callerId()));
        }
    }
}
