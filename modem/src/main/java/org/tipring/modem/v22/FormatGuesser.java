package org.tipring.modem.v22;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import org.tipring.modem.CharacterFormat;
import org.tipring.modem.FskBand;
import org.tipring.modem.FskCharacter;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Sampling;

/**
 * Reads overheard bits as characters of ten bits (8N1, 7E1) and of eleven (8E1), and believes whichever reading has made
 * fewer faults.
 */
final class FormatGuesser implements DataReader.Listener {
    private final FskBand band;
    private final LongSupplier clock;
    private final IntSupplier bitRate;
    private final Reading shorter = new Reading(CharacterFormat.EIGHT_N_1);
    private final Reading longer = new Reading(CharacterFormat.EIGHT_E_1);

    FormatGuesser(FskBand band, LongSupplier clock, IntSupplier bitRate) {
        this.band = band;
        this.clock = clock;
        this.bitRate = bitRate;
    }

    @Override
    public void bit(int bit) {
        shorter.reader.bit(bit);
        longer.reader.bit(bit);
    }

    @Override
    public void interrupted() {
        shorter.reader.interrupted();
        longer.reader.interrupted();
    }

    /** Hands over the characters that have gathered. It must be called every few seconds. */
    void deliver(Consumer<LineEvent> listener) {
        (longer.faults() < shorter.faults() ? longer : shorter).characters.forEach(listener);
        shorter.characters.clear();
        longer.characters.clear();
    }

    /** Drops them, with their faults. */
    void forget() {
        shorter.forget();
        longer.forget();
    }

    private final class Reading {
        final List<FskCharacter> characters = new ArrayList<>();
        final CharacterReader reader;
        private final int bits;
        private long otherFaults;
        private long lastEnd;

        Reading(CharacterFormat format) {
            reader = new CharacterReader(format, this::add);
            bits = format.wordBits() + 2;
        }

        long faults() {
            return reader.missingStops() + otherFaults;
        }

        void forget() {
            characters.clear();
            otherFaults = -reader.missingStops();
        }

        private void add(int data, boolean damaged) {
            int length = bits * Sampling.RATE / bitRate.getAsInt();
            long start = Math.max(lastEnd, clock.getAsLong() - length);
            lastEnd = Math.max(start + 1, clock.getAsLong());
            otherFaults += damaged ? 1 : 0;
            characters.add(new FskCharacter(band, data, start, lastEnd, damaged, List.of()));
        }
    }
}
