package org.tipring.modem.codec;

import java.util.stream.IntStream;

/** The fixed-point operations in which the speech codecs are specified. */
final class Fixed {
    private Fixed() {}

    static int clamp(int value, int least, int most) {
        return Math.max(least, Math.min(most, value));
    }

    static int limit(int value, int magnitude) {
        return clamp(value, -magnitude, magnitude);
    }

    static short saturate(int value) {
        return (short) clamp(value, Short.MIN_VALUE, Short.MAX_VALUE);
    }

    static int bitLength(int magnitude) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(magnitude);
    }

    /** Multiplies by a fraction of 15 bits, to the nearest. */
    static int rounded(int value, int fraction) {
        return saturate((value * fraction + 16_384) >> 15);
    }

    static int magnitude(int value) {
        return saturate(Math.abs(value));
    }

    static int peak(int[] values) {
        return IntStream.of(values).map(Fixed::magnitude).max().orElse(0);
    }

    /** Returns how far a positive number can be shifted left. */
    static int headroom(int value) {
        return Integer.numberOfLeadingZeros(value) - 1;
    }

    /** Puts a value at the front of a history, and drops the oldest. */
    static void push(int[] history, int value) {
        System.arraycopy(history, 0, history, 1, history.length - 1);
        history[0] = value;
    }
}
