package org.tipring.videotex.naplps.code;

import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.naplps.draw.Point;

/** How operands are packed, as the first byte of DOMAIN sets it (X3.110 5.3.2.2). */
public record Domain(int singleLength, int multiLength, boolean threeDimensional) {
    public static final Domain DEFAULT = new Domain(1, 3, false);

    public static Domain of(int bits) {
        return new Domain((bits & 3) + 1, (bits >> 2 & 7) + 1, (bits & 0x20) != 0);
    }

    public int bits() {
        return (threeDimensional ? 0x20 : 0) | (multiLength - 1) << 2 | (singleLength - 1);
    }

    /** Returns how many bits of each coordinate a byte holds. */
    int axisBits() {
        return threeDimensional ? 2 : 3;
    }

    /** Returns the least positive coordinate. */
    public double step() {
        return Math.scalb(1.0, 1 - axisBits() * multiLength);
    }

    /** Returns the bytes that an operand takes. A string is taken a byte at a time. */
    public int lengthOf(Opcode.Operand operand) {
        return switch (operand) {
            case FIXED, STRING -> 1;
            case SINGLE -> singleLength;
            case POINT, DISPLACEMENT, COLOUR -> multiLength;
        };
    }

    /**
     * Returns the numeric data for the nearest coordinates.
     *
     * @throws IllegalArgumentException unless both are at least -1 and less than 1
     */
    public Bytes pack(Point point) {
        long x = steps(point.x());
        long y = steps(point.y());
        int each = axisBits();
        int mask = (1 << each) - 1;
        ByteWriter data = new ByteWriter();
        for (int shift = each * (multiLength - 1); shift >= 0; shift -= each) {
            data.u8((int) (0x40 | (x >> shift & mask) << (6 - each) | (y >> shift & mask) << (6 - 2 * each)));
        }
        return data.toBytes();
    }

    /** Returns a single-value operand for one of 16 colours, whose address is its leading bits (5.3.2.6.1). */
    public Bytes packAddress(int address) {
        if (address < 0 || address > 15) {
            throw new IllegalArgumentException("a colour's address is 0 to 15, not " + address);
        }
        return Bytes.of(0x40 | address << 2).concat(Bytes.ofLatin1("@".repeat(singleLength - 1)));
    }

    private long steps(double coordinate) {
        long steps = Math.round(coordinate / step());
        if (!(steps * step() >= -1 && steps * step() < 1) || Double.isNaN(coordinate)) {
            throw new IllegalArgumentException(
                    "a coordinate must be at least -256 and less than 256, not " + coordinate * Point.UNITS);
        }
        return steps;
    }
}
