package org.tipring.modem.v22;

/** The self-synchronising scrambler 1 + x^-14 + x^-17 (V.22bis clause 5). An instance serves one direction. */
final class Scrambler {
    /** A descrambler is right once it has had this many good bits. */
    static final int MEMORY = 17;

    /** After this many ones on the line the next bit is inverted, since they would look like a request for a loop. */
    private static final int MOST_ONES = 64;

    private int line;
    private int ones;

    int scramble(int bit) {
        int sent = bit ^ key();
        shift(sent);
        return sent;
    }

    int descramble(int received) {
        int bit = received ^ key();
        shift(received);
        return bit;
    }

    /** Scrambles a dibit, whose first bit is its higher. */
    int scrambleDibit(int dibit) {
        int first = scramble(dibit >> 1);
        return first << 1 | scramble(dibit & 1);
    }

    private int key() {
        return ((line >> 13) ^ (line >> 16) ^ (ones == MOST_ONES ? 1 : 0)) & 1;
    }

    private void shift(int bit) {
        line = line << 1 | bit;
        ones = bit == 0 ? 0 : ones % MOST_ONES + 1;
    }
}
