package org.tipring.modem.fsk;

import org.jspecify.annotations.Nullable;
import org.tipring.modem.dsp.Logarithm;

/**
 * Where one survivor stands in asynchronous framing, and how likely each next bit is. Start and stop bits are known in
 * advance, which rules out most wrong sequences.
 *
 * <p>It also learns the sender's habits. Most send characters back to back on one bit clock, and then the timing of
 * the last character carries over to the next. Some pause between characters, or restart their clock for each.
 */
final class Framing {
    /** The logarithms of the chances of a data bit's value, and of space where the stop bit belongs. */
    private static final double DATA_BIT = Math.log(0.5);

    private static final double BROKEN_STOP = -11;
    private static final double LEARNING = 0.15;
    private static final double LEAST_CHANCE = 0.004;

    /** After this many idle bits a start grows no less likely. */
    private static final int LONG_IDLE = 60;

    /** After this many idle bits, what was learnt of the sender's timing may no longer hold. */
    private static final int PAUSE = 15;

    private static final double FRESH_SLIP_CHANCE = 0.4;

    private final int wordBits;

    /** How many bits of the character have passed, the start bit included; 0 when idle. */
    private int position;

    private int word;
    private int idleBits = LONG_IDLE;
    private double start;
    private double promptChance = 0.7;
    private double slipChance = FRESH_SLIP_CHANCE;
    private long transcript;
    private @Nullable PendingCharacter latest;

    Framing(int wordBits) {
        this.wordBits = wordBits;
    }

    void copy(Framing other) {
        position = other.position;
        word = other.word;
        idleBits = other.idleBits;
        start = other.start;
        promptChance = other.promptChance;
        slipChance = other.slipChance;
        transcript = other.transcript;
        latest = other.latest;
    }

    /** Forgets the character in hand, after a break in the signal. */
    void restart() {
        position = 0;
        idleBits = 1;
        latest = null;
    }

    boolean isIdle() {
        return position == 0;
    }

    int position() {
        return position;
    }

    int idleBits() {
        return position == 0 ? idleBits : 0;
    }

    boolean hasReadTheSameAs(Framing other) {
        return transcript == other.transcript && position == other.position && (position == 0 || word == other.word);
    }

    @Nullable
    PendingCharacter earliestAfter(double decided) {
        return latest == null ? null : latest.earliestAfter(decided);
    }

    /** Returns the logarithm of the chance that the next bit is this, on the bit clock. */
    double logChance(boolean mark) {
        if (position == 0) {
            return Logarithm.of(mark ? 1 - startChance() : startChance() * (1 - slipChance()));
        }
        if (position <= wordBits) {
            return DATA_BIT;
        }
        return mark ? 0 : BROKEN_STOP;
    }

    /** Returns the logarithm of the chance that a character starts at one of {@code places} places off the clock. */
    double logChanceOfSlip(int places) {
        return Logarithm.of(startChance() * slipChance() / places);
    }

    /** Takes the bit that lasted from {@code from} to {@code to}. */
    void advance(boolean mark, boolean slipped, double from, double to) {
        if (position == 0) {
            advanceIdle(mark, slipped, from);
        } else if (position <= wordBits) {
            word |= (mark ? 1 : 0) << (position++ - 1);
        } else {
            latest = new PendingCharacter(word, start, to, !mark, latest);
            transcript = transcript * 1_000_003 + 2L * word + (mark ? 1 : 2);
            position = 0;
            idleBits = 0;
        }
    }

    private void advanceIdle(boolean mark, boolean slipped, double from) {
        if (mark) {
            idleBits += idleBits < Integer.MAX_VALUE ? 1 : 0;
            return;
        }
        if (idleBits < PAUSE) {
            promptChance = learn(promptChance, idleBits == 0);
            slipChance = learn(slipChance, slipped);
        }
        position = 1;
        word = 0;
        start = from;
    }

    private double slipChance() {
        return idleBits < PAUSE ? slipChance : FRESH_SLIP_CHANCE;
    }

    private double startChance() {
        return idleBits == 0 ? promptChance : 1.0 / (3 + Math.min(idleBits, LONG_IDLE));
    }

    private static double learn(double chance, boolean happened) {
        return chance + LEARNING * ((happened ? 1 - LEAST_CHANCE : LEAST_CHANCE) - chance);
    }
}
