package org.tipring.transport;

import org.tipring.core.Bytes;
import org.tipring.modem.CharacterFormat;

/**
 * How a port puts characters on its bearer.
 *
 * @param evenParity whether bit 7 is parity, to be added and checked here; otherwise all eight bits pass untouched
 * @param charactersPerSecond the most to send, or 0 for no limit; 120 is the pace that animated pages were made for
 */
public record Framing(boolean evenParity, int charactersPerSecond) {
    public static final Framing RAW = new Framing(false, 0);
    public static final Framing EVEN_PARITY = new Framing(true, 0);

    /** What a Minitel, too, puts in place of a character with the wrong parity. */
    private static final int SUB = 0x1A;

    public Framing {
        if (charactersPerSecond < 0) {
            throw new IllegalArgumentException("a pace cannot be negative");
        }
    }

    Bytes toLine(Bytes data) {
        return evenParity
                ? Bytes.of(data.stream()
                        .map(code -> CharacterFormat.SEVEN_E_1.word(code & 0x7F))
                        .toArray())
                : data;
    }

    Bytes fromLine(Bytes words) {
        return evenParity
                ? Bytes.of(words.stream()
                        .map(word -> CharacterFormat.SEVEN_E_1.data(word).orElse(SUB))
                        .toArray())
                : words;
    }
}
