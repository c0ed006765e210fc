package org.tipring.core;

import java.util.Arrays;

/** Builds {@link Bytes}. A value that does not fit its field is refused, never truncated. */
public final class ByteWriter {
    private byte[] buffer = new byte[32];
    private int length;

    public ByteWriter() {}

    public ByteWriter u8(int value) {
        requireFits(value, 8);
        reserve(1);
        buffer[length++] = (byte) value;
        return this;
    }

    public ByteWriter u16be(int value) {
        requireFits(value, 16);
        return u8(value >> 8).u8(value & 0xFF);
    }

    public ByteWriter u16le(int value) {
        requireFits(value, 16);
        return u8(value & 0xFF).u8(value >> 8);
    }

    public ByteWriter u32be(long value) {
        requireFits(value, 32);
        return u16be((int) (value >> 16)).u16be((int) (value & 0xFFFF));
    }

    public ByteWriter u32le(long value) {
        requireFits(value, 32);
        return u16le((int) (value & 0xFFFF)).u16le((int) (value >> 16));
    }

    public ByteWriter bytes(Bytes bytes) {
        reserve(bytes.length());
        bytes.copyTo(buffer, length);
        length += bytes.length();
        return this;
    }

    public int length() {
        return length;
    }

    public Bytes toBytes() {
        return Bytes.copyOf(buffer, 0, length);
    }

    private void reserve(int more) {
        if (length + more > buffer.length) {
            buffer = Arrays.copyOf(buffer, Math.max(length + more, 2 * buffer.length));
        }
    }

    private static void requireFits(long value, int bits) {
        if (value >>> bits != 0) {
            throw new IllegalArgumentException(value + " does not fit in " + bits + " unsigned bits");
        }
    }
}
