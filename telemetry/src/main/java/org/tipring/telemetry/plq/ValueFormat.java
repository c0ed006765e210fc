package org.tipring.telemetry.plq;

import java.util.Optional;
import java.util.stream.Stream;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/** How a measurement is coded (S3, S11.2.4). A {@code double} holds each of them exactly. */
public enum ValueFormat {
    U8(0x80, 1, 0, 0xFF),
    S8(0x40, 1, Byte.MIN_VALUE, Byte.MAX_VALUE),
    U16(0xC0, 2, 0, 0xFFFF),
    S16(0x20, 2, Short.MIN_VALUE, Short.MAX_VALUE),
    U32(0xA0, 4, 0, 0xFFFF_FFFFL),
    S32(0x60, 4, Integer.MIN_VALUE, Integer.MAX_VALUE),
    FLOAT(0xE0, 4, -Float.MAX_VALUE, Float.MAX_VALUE);

    private final int type;
    private final int size;
    private final double least;
    private final double greatest;

    ValueFormat(int type, int size, double least, double greatest) {
        this.type = type;
        this.size = size;
        this.least = least;
        this.greatest = greatest;
    }

    public static Optional<ValueFormat> ofType(int type) {
        return Stream.of(values()).filter(format -> format.type == type).findFirst();
    }

    /** Returns the first byte of a record in this format. */
    public int type() {
        return type;
    }

    public int size() {
        return size;
    }

    /** Returns the greatest value, which is kept to mean "not yet computable" (S14.7.1.1). */
    public double notComputable() {
        return greatest;
    }

    public boolean holds(double value) {
        return value >= least && value < greatest;
    }

    /** Returns the nearest value that is a measurement in this format. */
    public double fit(double value) {
        return this == FLOAT
                ? (float) Math.max(least, Math.min(Math.nextDown(Float.MAX_VALUE), value))
                : Math.round(Math.max(least, Math.min(greatest - 1, value)));
    }

    /** Returns the format of the same sign in two or four bytes. */
    public ValueFormat resized(int bytes) {
        if (bytes == size) {
            return this;
        }
        return bytes == 2 ? (least < 0 ? S16 : U16) : (least < 0 ? S32 : U32);
    }

    public Bytes encode(double value) {
        long bits = this == FLOAT ? Float.floatToIntBits((float) value) : (long) value;
        return new ByteWriter().u32be(bits & 0xFFFF_FFFFL).toBytes().slice(4 - size, 4);
    }

    /** Reads the last bytes: where four are given for a shorter value, it is in the low ones (P4.4.3.11). */
    public double decode(Bytes bytes) {
        long bits = 0;
        for (int index = bytes.length() - size; index < bytes.length(); index++) {
            bits = bits << 8 | bytes.get(index);
        }
        int spare = Long.SIZE - Byte.SIZE * size;
        if (this == FLOAT) {
            return Float.intBitsToFloat((int) bits);
        }
        return least < 0 ? (double) (bits << spare >> spare) : (double) bits;
    }
}
