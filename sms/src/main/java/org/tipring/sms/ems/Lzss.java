package org.tipring.sms.ems;

import java.util.Arrays;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/** The compression of extended objects (clause 9.2.3.24.10.1.15.1): runs of literals, and references to earlier output. */
public final class Lzss {
    /** Far more than 255 segments could carry uncompressed. */
    public static final int MAX_EXPANDED = 1 << 18;

    private static final int LITERALS = 0x80;
    private static final int MAX_LITERALS = 127;
    private static final int MIN_MATCH = 3;
    private static final int MAX_MATCH = 63;
    private static final int DISTANCE_BITS = 9;
    private static final int MAX_DISTANCE = (1 << DISTANCE_BITS) - 1;

    private Lzss() {}

    public static Bytes compress(Bytes plain) {
        ByteWriter packed = new ByteWriter();
        int literalsFrom = 0;
        for (int at = 0; at < plain.length(); ) {
            int distance = 0;
            int length = 0;
            for (int back = 1; back <= Math.min(at, MAX_DISTANCE); back++) {
                int matched = matchLength(plain, at, back);
                if (matched > length) {
                    length = matched;
                    distance = back;
                }
            }
            if (length < MIN_MATCH) {
                at++;
                continue;
            }
            writeLiterals(plain.slice(literalsFrom, at), packed);
            packed.u16be(length << DISTANCE_BITS | distance);
            at += length;
            literalsFrom = at;
        }
        writeLiterals(plain.slice(literalsFrom, plain.length()), packed);
        return packed.toBytes();
    }

    public static Bytes expand(Bytes packed) throws MalformedException {
        ByteReader reader = new ByteReader(packed);
        byte[] plain = new byte[Math.min(MAX_EXPANDED, packed.length() * (MAX_MATCH + 1) / 2)];
        int size = 0;
        while (reader.hasRemaining()) {
            int start = reader.offset();
            int first = reader.u8("a block");
            int length = first >= LITERALS ? first - LITERALS : first >> 1;
            if (size + length > MAX_EXPANDED) {
                throw new MalformedException(start, "at most " + MAX_EXPANDED + " bytes when expanded", "more");
            }
            if (first >= LITERALS) {
                System.arraycopy(reader.take(length, "literals").toArray(), 0, plain, size, length);
                size += length;
                continue;
            }
            int distance = (first & 1) << 8 | reader.u8("a distance");
            if (distance == 0 || distance > size) {
                throw new MalformedException(start, "a distance of 1 to " + size, Integer.toString(distance));
            }
            for (int end = size + length; size < end; size++) {
                plain[size] = plain[size - distance];
            }
        }
        return Bytes.copyOf(Arrays.copyOf(plain, size));
    }

    /** A match does not run into the octets that it is making, since a telephone might copy it as one block. */
    private static int matchLength(Bytes plain, int at, int back) {
        int limit = Math.min(Math.min(MAX_MATCH, back), plain.length() - at);
        int length = 0;
        while (length < limit && plain.get(at + length) == plain.get(at + length - back)) {
            length++;
        }
        return length;
    }

    private static void writeLiterals(Bytes literals, ByteWriter packed) {
        for (int at = 0; at < literals.length(); at += MAX_LITERALS) {
            Bytes run = literals.slice(at, Math.min(literals.length(), at + MAX_LITERALS));
            packed.u8(LITERALS | run.length()).bytes(run);
        }
    }
}
