package org.tipring.modem;

import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** An immutable run of bits in the order they are sent. True is mark. */
public final class Bits {
    public static final Bits EMPTY = marks(0);

    private final BitSet marks;
    private final int length;

    private Bits(BitSet marks, int length) {
        this.marks = marks;
        this.length = length;
    }

    /** Returns {@code length} bits, asking {@code isMark} for each index. */
    public static Bits of(int length, IntPredicate isMark) {
        if (length < 0) {
            throw new IllegalArgumentException("a count of bits cannot be " + length);
        }
        BitSet marks = new BitSet(length);
        for (int index = 0; index < length; index++) {
            marks.set(index, isMark.test(index));
        }
        return new Bits(marks, length);
    }

    public static Bits marks(int count) {
        return of(count, index -> true);
    }

    /** Returns 0101..., the channel seizure signal of ETS 300 659-1 clause 5.2. */
    public static Bits alternating(int count) {
        return of(count, index -> index % 2 == 1);
    }

    public Bits then(Bits next) {
        return of(length + next.length, index -> index < length ? get(index) : next.get(index - length));
    }

    public int length() {
        return length;
    }

    public boolean get(int index) {
        return marks.get(Objects.checkIndex(index, length));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bits bits && length == bits.length && marks.equals(bits.marks);
    }

    @Override
    public int hashCode() {
        return 31 * marks.hashCode() + length;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(length);
        for (int index = 0; index < length; index++) {
            text.append(get(index) ? '1' : '0');
        }
        return text.toString();
    }
}
