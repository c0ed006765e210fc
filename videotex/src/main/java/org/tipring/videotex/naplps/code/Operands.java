package org.tipring.videotex.naplps.code;

import java.util.Arrays;
import org.tipring.videotex.naplps.draw.Point;

/** Collects an instruction's numeric data and reads it. What is missing is read as zeros (X3.110 5.3.2.2.5). */
public final class Operands {
    private byte[] data = new byte[64];
    private int length;
    private int next;

    public Operands() {}

    public void add(int bits) {
        if (length == data.length) {
            data = Arrays.copyOf(data, 2 * length);
        }
        data[length++] = (byte) bits;
    }

    public void clear() {
        length = 0;
        next = 0;
    }

    /** Returns how many bytes are unread. */
    public int remaining() {
        return length - next;
    }

    public boolean hasMore() {
        return next < length;
    }

    /** Reads one byte's six bits. */
    public int fixed() {
        return hasMore() ? data[next++] : 0;
    }

    /** Reads a single-value operand. */
    public int single(Domain domain) {
        int value = 0;
        for (int count = 0; count < domain.singleLength(); count++) {
            value = value << 6 | fixed();
        }
        return value;
    }

    /** Reads a multi-value operand as coordinates, and drops any third one (Figure 11). */
    public Point point(Domain domain) {
        int each = domain.axisBits();
        int x = 0;
        int y = 0;
        for (int count = 0; count < domain.multiLength(); count++) {
            int bits = fixed();
            x = x << each | bits >> (6 - each);
            y = y << each | (bits >> (6 - 2 * each) & ((1 << each) - 1));
        }
        int spare = Integer.SIZE - each * domain.multiLength();
        return new Point((x << spare >> spare) * domain.step(), (y << spare >> spare) * domain.step());
    }

    /** Reads a multi-value operand as a colour, with only as many bits as were sent. */
    public ColourValue colour(Domain domain) {
        int count = Math.max(1, Math.min(remaining(), domain.multiLength()));
        long bits = 0;
        for (int index = 0; index < count; index++) {
            bits = bits << 6 | fixed();
        }
        return new ColourValue(bits, 6 * count);
    }
}
