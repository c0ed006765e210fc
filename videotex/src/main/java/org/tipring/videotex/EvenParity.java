package org.tipring.videotex;

import org.tipring.core.Bytes;

/** A videotex line carries words: a seven-bit code, and an eighth bit that makes the count of ones even. */
public final class EvenParity {
    private EvenParity() {}

    public static int word(int code) {
        return (code & 0x7F) | (Integer.bitCount(code & 0x7F) & 1) << 7;
    }

    public static boolean isRight(int word) {
        return Integer.bitCount(word) % 2 == 0;
    }

    /** Returns the words for some codes. */
    public static Bytes add(Bytes codes) {
        return Bytes.of(codes.stream().map(EvenParity::word).toArray());
    }

    /** Returns the codes in some words, whatever their parity. */
    public static Bytes strip(Bytes words) {
        return Bytes.of(words.stream().map(word -> word & 0x7F).toArray());
    }
}
