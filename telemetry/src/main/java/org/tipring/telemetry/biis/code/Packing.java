package org.tipring.telemetry.biis.code;

import java.util.List;
import java.util.stream.IntStream;
import org.tipring.core.Bytes;
import org.tipring.modem.Bits;

/** Moves bits into and out of bytes and codewords, the highest first (ETS 300 230 clause 5). */
public final class Packing {
    private Packing() {}

    public static Bits bits(Bytes bytes) {
        return Bits.of(8 * bytes.length(), index -> (bytes.get(index / 8) & (0x80 >> (index % 8))) != 0);
    }

    /** Returns the lowest bits of a number. */
    public static Bits bits(long value, int length) {
        return Bits.of(length, index -> ((value >>> (length - 1 - index)) & 1) == 1);
    }

    /** Returns the first bits of the information in some blocks. */
    public static Bits bits(List<Codeword> blocks, int length) {
        int size = Codeword.INFORMATION_BITS;
        return Bits.of(length, index -> blocks.get(index / size).field(index % size + 1, 1) == 1);
    }

    /** Returns bits as bytes, the last filled up with zeros. */
    public static Bytes bytes(Bits bits) {
        return Bytes.of(IntStream.range(0, (bits.length() + 7) / 8)
                .map(index -> (int) number(bits, 8 * index, 8))
                .toArray());
    }

    /** Returns bits as blocks, the last filled up with zeros. */
    public static List<Codeword> blocks(Bits bits) {
        int size = Codeword.INFORMATION_BITS;
        return IntStream.range(0, (bits.length() + size - 1) / size)
                .mapToObj(index -> new Codeword(number(bits, index * size, size)))
                .toList();
    }

    /** Returns some bits as a number. Those beyond the end count as zeros. */
    public static long number(Bits bits, int from, int length) {
        long value = 0;
        for (int index = from; index < from + length; index++) {
            value = (value << 1) | (index < bits.length() && bits.get(index) ? 1 : 0);
        }
        return value;
    }
}
