package org.tipring.modem;

import java.util.OptionalInt;
import org.tipring.core.Bytes;

/**
 * Asynchronous framing (V.4): a start bit of space, the data low bit first, any parity bit, then stop bits of mark.
 *
 * <p>The data and parity bits together are called the word. A receiver delivers words, since 8N1 and 7E1 sound alike.
 */
public record CharacterFormat(int dataBits, Parity parity, int stopBits) {
    public static final CharacterFormat EIGHT_N_1 = new CharacterFormat(8, Parity.NONE, 1);
    public static final CharacterFormat EIGHT_E_1 = new CharacterFormat(8, Parity.EVEN, 1);
    public static final CharacterFormat SEVEN_E_1 = new CharacterFormat(7, Parity.EVEN, 1);

    public CharacterFormat {
        if (dataBits < 5 || dataBits > 8 || stopBits < 1 || stopBits > 1000) {
            throw new IllegalArgumentException(
                    "a character has 5 to 8 data bits and 1 to 1000 stop bits, not " + dataBits + " and " + stopBits);
        }
    }

    public CharacterFormat withStopBits(int count) {
        return new CharacterFormat(dataBits, parity, count);
    }

    public int wordBits() {
        return parity == Parity.NONE ? dataBits : dataBits + 1;
    }

    /** Returns {@code data} with its parity bit above it. */
    public int word(int data) {
        if (data >>> dataBits != 0) {
            throw new IllegalArgumentException(data + " does not fit in " + dataBits + " data bits");
        }
        int oddOnes = Integer.bitCount(data) & 1;
        return switch (parity) {
            case NONE -> data;
            case EVEN -> data | oddOnes << dataBits;
            case ODD -> data | (oddOnes ^ 1) << dataBits;
        };
    }

    /** Returns the data in {@code word}, or nothing if its parity is wrong. */
    public OptionalInt data(int word) {
        int data = word & ((1 << dataBits) - 1);
        return word(data) == word ? OptionalInt.of(data) : OptionalInt.empty();
    }

    /** Returns the bits that send {@code data} with no pause between characters. */
    public Bits frame(Bytes data) {
        int[] words = data.stream().map(this::word).toArray();
        int characterBits = 1 + wordBits() + stopBits;
        return Bits.of(words.length * characterBits, index -> {
            int position = index % characterBits;
            return position > wordBits() || (position > 0 && (words[index / characterBits] >> (position - 1) & 1) == 1);
        });
    }
}
