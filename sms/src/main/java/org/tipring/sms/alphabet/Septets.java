package org.tipring.sms.alphabet;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tipring.core.Bytes;

/** Packs septets into octets, low bit first (TS 23.038 clause 6.1.2.1.1). */
public final class Septets {
    private Septets() {}

    /** Returns how many septets some octets take up, with the fill bits after them. */
    public static int covering(int octets) {
        return (8 * octets + 6) / 7;
    }

    /** Returns how many octets hold some septets. */
    public static int octetsFor(int septets) {
        return (7 * septets + 7) / 8;
    }

    /** Returns {@code header}, then the septets from the next septet boundary. */
    public static Bytes pack(Bytes header, Bytes septets) {
        int first = covering(header.length());
        byte[] octets = Arrays.copyOf(header.toArray(), octetsFor(first + septets.length()));
        for (int index = 0; index < septets.length(); index++) {
            int bit = 7 * (first + index);
            int shifted = (septets.get(index) & 0x7F) << (bit % 8);
            octets[bit / 8] |= (byte) shifted;
            if (shifted > 0xFF) {
                octets[bit / 8 + 1] |= (byte) (shifted >> 8);
            }
        }
        return Bytes.copyOf(octets);
    }

    /** Returns the septets numbered {@code from} up to {@code to}, one to an octet. */
    public static Bytes unpack(Bytes octets, int from, int to) {
        return Bytes.of(IntStream.range(from, to)
                .map(index -> {
                    int at = 7 * index / 8;
                    int pair = octets.get(at) | (at + 1 < octets.length() ? octets.get(at + 1) << 8 : 0);
                    return pair >> (7 * index % 8) & 0x7F;
                })
                .toArray());
    }
}
