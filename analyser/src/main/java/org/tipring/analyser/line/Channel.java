package org.tipring.analyser.line;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.event.Finding;
import org.tipring.analyser.event.Place;
import org.tipring.callerid.reader.SymbolReader;
import org.tipring.modem.FskBand;
import org.tipring.modem.FskCharacter;
import org.tipring.modem.LineEvent;
import org.tipring.modem.SampleSink;
import org.tipring.modem.Sampling;
import org.tipring.modem.ToneKind;
import org.tipring.modem.ffsk.FfskReceiver;
import org.tipring.modem.ffsk.SyncWord;
import org.tipring.modem.line.Receiver;
import org.tipring.modem.v22.V22Monitor;
import org.tipring.telemetry.biis.air.BlockReader;

/** One direction of a line, or both mixed, at 8 kHz. */
public final class Channel implements SampleSink {
    /** The receiver announces tones and fast carriers within this time. */
    private static final long LATENCY = Sampling.samples(Duration.ofMillis(120));

    /** A tone that goes on for longer, such as dial tone or hum, no longer holds later events back. */
    private static final long LONGEST_HOLD = Sampling.samples(Duration.ofSeconds(5));

    private static final long RUN_PAUSE = Sampling.samples(SymbolReader.LONGEST_PAUSE);
    private static final int MAX_RUN = 512;

    private final int number;
    private final Conversation conversation;
    private final Receiver receiver = new Receiver(this::hear);
    private final V22Monitor v22 = new V22Monitor(this::hear);
    private final Map<FskBand, OpenCarrier> carriers = new LinkedHashMap<>();
    private final Map<ToneKind, Long> sounding = new EnumMap<>(ToneKind.class);
    private final List<LineEvent.ToneEnded> run = new ArrayList<>();
    private final BlockReader blocks;
    private final Optional<FfskReceiver> radio;
    private boolean runOutOfBand;
    private long clock;

    Channel(int number, Conversation conversation) {
        this.number = number;
        this.conversation = conversation;
        blocks = new BlockReader(BlockReader.Purpose.MONITOR, heard -> conversation.add(new Codewords(number, heard)));
        radio = conversation.wantsCodewords()
                ? Optional.of(new FfskReceiver(SyncWord.standard(), blocks))
                : Optional.empty();
    }

    /** Says that the first sample comes this far into the conversation's time. */
    public void startAt(long offset) {
        while (clock < offset) {
            int length = (int) Math.min(Integer.MAX_VALUE, offset - clock);
            receiver.gap(length);
            radio.ifPresent(ffsk -> ffsk.gap(length));
            v22.gap(length);
            clock += length;
        }
    }

    @Override
    public void accept(float[] samples, int offset, int length) {
        receiver.accept(samples, offset, length);
        radio.ifPresent(ffsk -> ffsk.accept(samples, offset, length));
        v22.accept(samples, offset, length);
        advance(length);
    }

    @Override
    public void gap(int length) {
        receiver.gap(length);
        radio.ifPresent(ffsk -> ffsk.gap(length));
        v22.gap(length);
        advance(length);
    }

    @Override
    public void finish() {
        receiver.finish();
        radio.ifPresent(FfskReceiver::finish);
        v22.finish();
        closeRun();
        conversation.leave(this);
    }

    /** Takes a key that the bearer signalled in place of its tones. */
    public void key(char symbol, long start, long end) {
        addSymbol(new LineEvent.ToneEnded(ToneKind.DTMF, symbol, start, end, List.of()), true);
    }

    /** Puts something that the bearer knows in its place among the events. */
    public void note(Finding finding, long start, long end) {
        conversation.add(new Heard.Note(start, new Event(new Place.Audio(number, start, end), finding)));
    }

    /** Returns the earliest start of anything still to come from this channel. */
    long pendingFrom() {
        long earliest = run.isEmpty() ? clock - LATENCY : run.get(0).start();
        for (OpenCarrier carrier : carriers.values()) {
            earliest = Math.min(earliest, carrier.pendingFrom());
        }
        for (long start : sounding.values()) {
            earliest = Math.min(earliest, Math.max(start, clock - LONGEST_HOLD));
        }
        return Math.min(earliest, blocks.readingSince().orElse(Long.MAX_VALUE) - Codewords.MARGIN);
    }

    private void advance(int length) {
        clock += length;
        if (!run.isEmpty()
                && !sounding.containsKey(run.get(0).kind())
                && clock - LATENCY - lastSymbol().end() > RUN_PAUSE) {
            closeRun();
        }
        conversation.release();
    }

    private void hear(LineEvent event) {
        if (event instanceof FskCharacter character) {
            carrier(character.band()).add(character);
        } else if (event instanceof LineEvent.CarrierBegan began) {
            closeRun();
            carriers.put(began.band(), new OpenCarrier(number, began, conversation::add));
        } else if (event instanceof LineEvent.CarrierHeld held) {
            carrier(held.band()).held(held);
        } else if (event instanceof LineEvent.CarrierEnded ended) {
            carrier(ended.band()).ended(ended);
            carriers.remove(ended.band());
        } else if (event instanceof LineEvent.ToneBegan began) {
            sounding.put(began.kind(), began.start());
        } else if (event instanceof LineEvent.ToneEnded tone) {
            // With no gap between symbols, the next may have begun already.
            sounding.computeIfPresent(
                    tone.kind(), (kind, start) -> 2 * start > tone.start() + tone.end() ? start : null);
            if (tone.symbol() != LineEvent.NO_SYMBOL) {
                addSymbol(tone, false);
            } else if (carriers.values().stream().noneMatch(carrier -> carrier.openedWith(tone))) {
                conversation.add(new Tones(number, List.of(tone), false));
            }
        }
    }

    private OpenCarrier carrier(FskBand band) {
        return Objects.requireNonNull(carriers.get(band));
    }

    private void addSymbol(LineEvent.ToneEnded tone, boolean outOfBand) {
        if (!run.isEmpty()
                && (tone.kind() != lastSymbol().kind()
                        || outOfBand != runOutOfBand
                        || tone.start() - lastSymbol().end() > RUN_PAUSE
                        || run.size() == MAX_RUN)) {
            closeRun();
        }
        run.add(tone);
        runOutOfBand = outOfBand;
    }

    private LineEvent.ToneEnded lastSymbol() {
        return run.get(run.size() - 1);
    }

    private void closeRun() {
        if (!run.isEmpty()) {
            conversation.add(new Tones(number, run, runOutOfBand));
            run.clear();
        }
    }
}
