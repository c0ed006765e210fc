package org.tipring.modem.v22;

import org.tipring.modem.CharacterFormat;

/**
 * Bits to characters (V.14). A sender whose terminal runs fast leaves out a stop bit now and then, never more than one
 * in four. So one missing stop bit is no error, and a second soon after is an error or a break.
 */
final class CharacterReader implements DataReader.Listener {
    /** Is given each character's data bits. */
    interface Listener {
        void character(int data, boolean damaged);
    }

    private static final int LEAST_STOPS_BETWEEN_DELETIONS = 3;
    private static final int IDLE = -1;
    private static final int AWAITING_MARK = -2;

    private final CharacterFormat format;
    private final Listener listener;

    /** How many bits of the word have come, or one of the two states above. */
    private int position = IDLE;

    private int word;
    private int stops = LEAST_STOPS_BETWEEN_DELETIONS;

    /** All zeros and no stop bit may be a NUL or the start of a break; the next character shows which. */
    private boolean heldNul;

    private long missingStops;

    CharacterReader(CharacterFormat format, Listener listener) {
        this.format = format;
        this.listener = listener;
    }

    @Override
    public void interrupted() {
        position = IDLE;
        heldNul = false;
    }

    /** Returns how many characters have had no stop bit. */
    long missingStops() {
        return missingStops;
    }

    @Override
    public void bit(int bit) {
        if (position == AWAITING_MARK) {
            position = bit == 1 ? IDLE : AWAITING_MARK;
        } else if (position == IDLE) {
            position = bit == 0 ? 0 : IDLE;
            word = 0;
        } else if (position < format.wordBits()) {
            word |= bit << position++;
        } else {
            end(bit == 1);
        }
    }

    private void end(boolean stopped) {
        boolean deleted = !stopped && stops >= LEAST_STOPS_BETWEEN_DELETIONS;
        boolean blank = !stopped && word == 0;
        if (heldNul && !blank) {
            deliver(0, false);
        }
        if (!blank) {
            deliver(word, !stopped && !deleted);
        }
        heldNul = blank && deleted;
        missingStops += stopped ? 0 : 1;
        stops = stopped ? Math.min(stops + 1, LEAST_STOPS_BETWEEN_DELETIONS) : 0;
        position = stopped ? IDLE : deleted ? 0 : AWAITING_MARK;
        word = 0;
    }

    private void deliver(int bits, boolean unframed) {
        int data = bits & ((1 << format.dataBits()) - 1);
        listener.character(data, unframed || format.word(data) != bits);
    }
}
