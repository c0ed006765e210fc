package org.tipring.modem;

import java.util.List;
import org.tipring.core.Bytes;

/** A whole carrier, from its beginning to its end, with the characters that it carried. */
public record FskBurst(long start, long end, List<FskCharacter> characters, FskMeasurement measurement) {
    /** An alternation that stops partway through a character leaves mark in the rest of it. */
    private static final List<Integer> SEIZURE_WORDS = List.of(0x55, 0xD5, 0xF5, 0xFD, 0xFF);

    /** No mark signal is shorter, and no gap that noise tears in a seizure is longer. */
    private static final int SHORTEST_MARK_BITS = 15;

    public FskBurst {
        characters = List.copyOf(characters);
    }

    public static FskBurst of(LineEvent.CarrierEnded carrier, List<FskCharacter> characters) {
        return new FskBurst(carrier.start(), carrier.end(), characters, carrier.measurement());
    }

    /**
     * What comes before the data.
     *
     * @param seizureBits the length of the opening alternation, or 0
     * @param markBits the length of the mark signal after it
     * @param dataIndex the first character after both; the count of characters if there is none
     */
    public record Preamble(int seizureBits, int markBits, int dataIndex) {}

    /** Returns the characters' words, which must be of at most eight bits. */
    public Bytes bytes() {
        return Bytes.of(characters.stream().mapToInt(FskCharacter::word).toArray());
    }

    /** Measures the seizure and mark signals (ETS 300 659-1 clause 5.2). A receiver hears a seizure as hex 55s. */
    public Preamble preamble() {
        int seizure = seizureCharacters();
        long markStart = start;
        if (seizure > 0) {
            FskCharacter last = characters.get(seizure - 1);
            int lastSpace = Integer.SIZE - Integer.numberOfLeadingZeros(~last.word() & 0xFF);
            markStart = last.start() + (last.end() - last.start()) * (lastSpace + 2) / 10;
        }
        long dataStart = seizure < characters.size() ? characters.get(seizure).start() : end;
        return new Preamble(bits(markStart - start), bits(dataStart - markStart), seizure);
    }

    /** Returns how many bits of extra mark come before a character; for the count of characters, before the end. */
    public int idleBitsBefore(int index) {
        long from = index == 0 ? start : characters.get(index - 1).end();
        return bits((index == characters.size() ? end : characters.get(index).start()) - from);
    }

    private int seizureCharacters() {
        int run = 0;
        int alternating = 0;
        while (run < characters.size() && (run == 0 || idleBitsBefore(run) < SHORTEST_MARK_BITS)) {
            alternating += SEIZURE_WORDS.contains(characters.get(run++).word()) ? 1 : 0;
        }
        if (alternating >= 2 && 2 * alternating > run && idleBitsBefore(run) >= SHORTEST_MARK_BITS) {
            return run;
        }
        int leading = 0;
        while (leading < run && characters.get(leading).word() == 0x55) {
            leading++;
        }
        return leading >= 5 ? leading : 0;
    }

    private int bits(long samples) {
        return (int) Math.max(0, Math.round(samples * measurement.baud() / Sampling.RATE));
    }
}
