package org.tipring.videotex.photo;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.videotex.entity.Entity;

/**
 * A sub-parameter (8.2): a type, and a value in octets of seven bits, the most significant first.
 *
 * @param type 40 to 4F; those that have no constant here are reserved
 */
public record Value(int type, Bytes octets) {
    public static final int INTEGER = 0x40;
    public static final int REAL = 0x41;
    public static final int NORMALISED = 0x42;
    public static final int DECIMAL = 0x43;
    public static final int ENUMERATION = 0x44;
    public static final int BOOLEAN = 0x45;
    public static final int STRING = 0x46;

    private static final int SIGN = 0x40;
    private static final int UNIT = 0x20;

    /** A length comes six bits at a time, with this set while more follow (8.2 l). */
    private static final int MORE = 0x40;

    /** Three octets, which tell 1/720 of the screen's width to a seven-hundredth of itself. */
    private static final int FRACTION_BITS = 19;

    public Value {
        if (type >> 4 != 4 || octets.stream().anyMatch(octet -> octet > 0x7F)) {
            throw new IllegalArgumentException("a sub-parameter has a type in column 4, and octets of seven bits");
        }
    }

    public static Value integer(int value) {
        return new Value(INTEGER, groups(value, (32 - Integer.numberOfLeadingZeros(value ^ value >> 31)) / 7 + 1));
    }

    public static Value enumeration(int value) {
        return new Value(ENUMERATION, integer(value).octets());
    }

    public static Value of(boolean value) {
        return new Value(BOOLEAN, Bytes.of(value ? 1 : 0));
    }

    /** Returns a number from -1 to 1, in as few octets as hold it. */
    public static Value normalised(double value) {
        if (!(Math.abs(value) <= 1)) {
            throw new IllegalArgumentException("a normalised value is -1 to 1, not " + value);
        }
        long scaled = Math.round(value * (1 << FRACTION_BITS));
        // Example 11 is not plain two's complement: the units bit stays clear, except in -1.
        long bits = scaled < 0 && scaled > -(1 << FRACTION_BITS) ? scaled & ~(1L << FRACTION_BITS) : scaled;
        int spare = Math.min(2, Long.numberOfTrailingZeros(bits) / 7);
        return new Value(NORMALISED, groups(bits >> (7 * spare), 3 - spare));
    }

    static Value read(ByteReader header) throws MalformedException {
        int type = header.u8("a sub-parameter's type");
        int length = 0;
        int group;
        do {
            group = header.u8("a sub-parameter's length");
            length = Math.min(length << 6 | (group & 0x3F), Entity.MAX_LENGTH);
        } while ((group & MORE) != 0);
        return new Value(type, header.take(length, "a sub-parameter's value"));
    }

    /** Returns the number that it stands for, whatever its type; 0 if it is no number. */
    public double number() {
        if (octets.isEmpty()) {
            return 0;
        }
        double number = switch (type) {
            case INTEGER, ENUMERATION, BOOLEAN -> signed(octets);
            case NORMALISED -> fraction();
            case REAL -> real();
            case DECIMAL -> decimal();
            default -> 0;
        };
        return Double.isFinite(number) ? number : 0;
    }

    public Bytes toBytes() {
        ByteWriter sent = new ByteWriter().u8(type);
        int length = octets.length();
        for (int shift = (31 - Integer.numberOfLeadingZeros(length | 1)) / 6 * 6; shift >= 0; shift -= 6) {
            sent.u8((shift == 0 ? 0 : MORE) | (length >> shift & 0x3F));
        }
        return sent.bytes(octets).toBytes();
    }

    public String describe() {
        return switch (type) {
            case BOOLEAN -> String.valueOf(number() != 0);
            case STRING -> octets.toLatin1();
            case INTEGER, ENUMERATION, NORMALISED, REAL, DECIMAL ->
                new BigDecimal(number(), new MathContext(6))
                        .stripTrailingZeros()
                        .toPlainString();
            default -> octets.toHex();
        };
    }

    private double fraction() {
        double part = Math.scalb(unsigned(withFirst(octets, UNIT - 1)), 2 - 7 * octets.length());
        return (octets.get(0) & SIGN) != 0 ? part - 1 : (octets.get(0) & UNIT) != 0 ? 1 : part;
    }

    /** 8.2 q. */
    private double real() {
        int first = octets.get(0);
        boolean counted = (first & 3) == 3 && octets.length() > 1;
        int from = counted ? 2 : 1;
        int to = from + (counted ? octets.get(1) : (first & 3) + 1);
        if (to > octets.length() || to == from) {
            return 0;
        }
        int bitsPerDigit = (first >> 4 & 3) == 0 ? 1 : (first >> 4 & 3) + 2;
        double power = Math.pow(2, (first >> 2 & 3) + bitsPerDigit * signed(octets.slice(from, to)));
        return ((first & SIGN) == 0 ? 1 : -1) * unsigned(octets.slice(to, octets.length())) * power;
    }

    /** 8.2 s. */
    private double decimal() {
        String digits = octets.toLatin1().replace(':', '.').replace(';', '+').replace('<', '-');
        return digits.matches("[+-]?+([0-9]++\\.?+[0-9]*+|\\.[0-9]++)") ? Double.parseDouble(digits) : 0;
    }

    private static double signed(Bytes groups) {
        double sign = Math.scalb((double) (groups.get(0) & SIGN), 7 * (groups.length() - 1));
        return unsigned(withFirst(groups, SIGN - 1)) - sign;
    }

    private static double unsigned(Bytes groups) {
        return groups.stream().asDoubleStream().reduce(0, (sum, group) -> 128 * sum + group);
    }

    private static Bytes withFirst(Bytes groups, int mask) {
        return Bytes.of(groups.get(0) & mask).concat(groups.slice(1, groups.length()));
    }

    private static Bytes groups(long bits, int count) {
        return Bytes.of(IntStream.range(0, count)
                .map(group -> (int) (bits >> (7 * (count - 1 - group))) & 0x7F)
                .toArray());
    }
}
