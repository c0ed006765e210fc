package org.tipring.analyser.line;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.tipring.modem.FskBand;
import org.tipring.modem.FskBurst;
import org.tipring.modem.FskCharacter;
import org.tipring.modem.FskMeasurement;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Sampling;
import org.tipring.modem.ToneKind;

/** Cuts one carrier into bursts, so that a long one is shown as it goes and needs little memory. */
final class OpenCarrier {
    /** Far longer than any pause within a frame. */
    private static final long PAUSE = Sampling.samples(Duration.ofMillis(500));

    /** Longer than any frame with its preamble. */
    private static final long LONGEST = Sampling.samples(Duration.ofSeconds(6));

    /** A character is reported within this time of its start, even at 75 baud. */
    private static final long IN_FLIGHT = Sampling.samples(Duration.ofMillis(300));

    private enum Cut {
        PAUSE,
        LENGTH,
        END
    }

    private final int channel;
    private final FskBand band;
    private final long began;
    private final Consumer<Heard> listener;
    private final List<FskCharacter> characters = new ArrayList<>();
    private long from;
    private boolean opening = true;

    OpenCarrier(int channel, LineEvent.CarrierBegan began, Consumer<Heard> listener) {
        this.channel = channel;
        this.listener = listener;
        band = began.band();
        this.began = began.start();
        from = began.start();
    }

    /** Returns the earliest start of any burst to come. */
    long pendingFrom() {
        return from;
    }

    /** Tells whether a tone was only this carrier's idle mark, which a slow mode takes a while to claim. */
    boolean openedWith(LineEvent.ToneEnded tone) {
        double hertz = tone.partials().get(0).frequencyHz();
        return tone.kind() == ToneKind.STEADY
                && Math.abs(tone.start() - began) < IN_FLIGHT
                && band.modes().stream().anyMatch(mode -> Math.abs(hertz / mode.markHz() - 1) < 0.02);
    }

    void add(FskCharacter character) {
        characters.add(character);
    }

    void held(LineEvent.CarrierHeld held) {
        cutAtPauses(held.measurement());
        boolean quiet = characters.isEmpty() || held.time() - lastEnd(characters.size()) > PAUSE + IN_FLIGHT;
        if (opening && isPreamble(characters.size()) && held.time() - from < LONGEST / 2) {
            return;
        }
        if (quiet || held.time() - from > LONGEST) {
            if (opening || !characters.isEmpty()) {
                emit(
                        characters.size(),
                        characters.isEmpty() ? held.time() : lastEnd(characters.size()),
                        held.measurement(),
                        quiet ? Cut.PAUSE : Cut.LENGTH);
            }
            from = held.time() - IN_FLIGHT;
        }
    }

    void ended(LineEvent.CarrierEnded ended) {
        cutAtPauses(ended.measurement());
        from = opening || !characters.isEmpty() ? from : ended.end();
        emit(characters.size(), ended.end(), ended.measurement(), Cut.END);
    }

    private void cutAtPauses(FskMeasurement measurement) {
        for (int index = 1; index < characters.size(); index++) {
            if (characters.get(index).start() - lastEnd(index) > PAUSE && !(opening && isPreamble(index))) {
                emit(index, lastEnd(index), measurement, Cut.PAUSE);
                from = characters.get(0).start();
                index = 0;
            }
        }
    }

    private boolean isPreamble(int count) {
        return characters.subList(0, count).stream()
                        .filter(character -> character.word() != 0x55)
                        .count()
                <= count / 8;
    }

    private long lastEnd(int count) {
        return characters.get(count - 1).end();
    }

    private void emit(int count, long end, FskMeasurement measurement, Cut cut) {
        List<FskCharacter> taken = characters.subList(0, count);
        long start = opening || taken.isEmpty() ? from : taken.get(0).start();
        listener.accept(new Burst(
                channel,
                band,
                new FskBurst(start, end, taken, measurement),
                opening,
                cut == Cut.END,
                cut == Cut.LENGTH));
        taken.clear();
        opening = false;
    }
}
