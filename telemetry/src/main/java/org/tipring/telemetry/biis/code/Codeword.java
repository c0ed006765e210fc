package org.tipring.telemetry.biis.code;

import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/**
 * A block of 48 bits, which is sent with 16 bits of redundancy (ETS 300 230 clause 5.6). Bits are numbered from 1, the
 * highest and the first sent.
 */
public record Codeword(long information) {
    public static final int BITS = 64;
    public static final int INFORMATION_BITS = 48;
    public static final int BYTES = 8;
    public static final Codeword ZERO = new Codeword(0);

    /** x^15 + x^14 + x^13 + x^11 + x^4 + x^2 + 1 (clause 5.6.1). */
    private static final long GENERATOR = 0xE815;

    private static final int CHECK_BITS = 15;

    public Codeword {
        if (information >>> INFORMATION_BITS != 0) {
            throw new IllegalArgumentException("a codeword holds 48 bits, not " + Long.toHexString(information));
        }
    }

    /** Returns the codeword that these 64 bits are, if their redundancy is right. */
    public static Optional<Codeword> check(long bits) {
        return syndrome(bits) == 0 ? Optional.of(unchecked(bits)) : Optional.empty();
    }

    /** Returns the information of 64 bits, whatever their redundancy. */
    public static Codeword unchecked(long bits) {
        return new Codeword(bits >>> (BITS - INFORMATION_BITS));
    }

    /**
     * Reads eight bytes, without correction.
     *
     * @throws MalformedException if there are fewer, or their redundancy is wrong
     */
    public static Codeword read(Bytes bytes, int offset) throws MalformedException {
        if (bytes.length() - offset < BYTES) {
            throw new MalformedException(offset, "a codeword of 8 bytes", (bytes.length() - offset) + " bytes");
        }
        long bits = bitsAt(bytes, offset);
        if (syndrome(bits) != 0) {
            throw new MalformedException(
                    offset + 6L,
                    "redundancy " + unchecked(bits).toBytes().slice(6, 8).toHex(),
                    bytes.slice(offset + 6, offset + 8).toHex());
        }
        return unchecked(bits);
    }

    /** Returns eight bytes as 64 bits. */
    public static long bitsAt(Bytes bytes, int offset) {
        return bytes.slice(offset, offset + BYTES).stream()
                .asLongStream()
                .reduce(0, (bits, octet) -> (bits << 8) | octet);
    }

    /** Returns all 64 bits. */
    public long bits() {
        long word = (information << CHECK_BITS) | (remainder(information << CHECK_BITS) ^ 1);
        return (word << 1) | (Long.bitCount(word) & 1);
    }

    /** Returns up to 32 bits as a number, the last of them lowest. */
    public int field(int firstBit, int length) {
        return (int) ((information >>> shift(firstBit, length)) & ((1L << length) - 1));
    }

    /** Returns a copy with one field replaced. */
    public Codeword with(int firstBit, int length, int value) {
        long mask = (1L << length) - 1;
        long unsigned = Integer.toUnsignedLong(value);
        if (unsigned > mask) {
            throw new IllegalArgumentException(value + " does not fit in " + length + " bits");
        }
        int shift = shift(firstBit, length);
        return new Codeword((information & ~(mask << shift)) | (unsigned << shift));
    }

    public Bytes toBytes() {
        return Bytes.fromHex(toString());
    }

    /** Returns all 64 bits as 16 hex digits. */
    @Override
    public String toString() {
        return HexFormat.of().withUpperCase().toHexDigits(bits());
    }

    /** Returns 16 bits that are 0 for a codeword, and otherwise depend only on which bits are wrong. */
    static int syndrome(long bits) {
        return (int) ((remainder(bits >>> 1) ^ 1) << 1) | (Long.bitCount(bits) & 1);
    }

    /** Returns what a pattern of errors does to the syndrome. */
    static int effect(long errors) {
        return syndrome(errors) ^ syndrome(0);
    }

    private static long remainder(long dividend) {
        long rest = dividend;
        while (rest >>> CHECK_BITS != 0) {
            rest ^= GENERATOR << (BITS - 1 - CHECK_BITS - Long.numberOfLeadingZeros(rest));
        }
        return rest;
    }

    private static int shift(int firstBit, int length) {
        Objects.checkIndex(length - 1, Integer.SIZE);
        return INFORMATION_BITS - length - Objects.checkFromIndexSize(firstBit - 1, length, INFORMATION_BITS);
    }
}
