package org.tipring.modem.v22;

/**
 * The sixteen points (V.22bis clause 2.5.2). A point is numbered by its quadrant, anticlockwise, and then the two bits
 * that choose within it. The first two bits of a quadbit give the change of quadrant, so no end needs to know which way
 * up the other is.
 */
final class Constellation {
    /** The mean of the points' squared lengths, and that of the four that serve at 1200 bit/s. */
    static final double POWER = 10;

    /** The one point of each quadrant that is used at 1200 bit/s. */
    static final int SLOW_POINT = 0b01;

    /** Quarter turns by dibit (table 1). It is its own inverse. */
    private static final int[] TURNS = {1, 0, 2, 3};

    private static final int[] REAL = new int[16];
    private static final int[] IMAGINARY = new int[16];

    static {
        for (int point = 0; point < 16; point++) {
            REAL[point] = point < 4 ? 1 + 2 * (point & 1) : -IMAGINARY[point - 4];
            IMAGINARY[point] = point < 4 ? 1 + (point & 2) : REAL[point - 4];
        }
    }

    private Constellation() {}

    static int real(int point) {
        return REAL[point];
    }

    static int imaginary(int point) {
        return IMAGINARY[point];
    }

    /** Returns the point that sends a quadbit, whose first bit is its highest. */
    static int next(int previous, int quadbit) {
        return (((previous >> 2) + TURNS[quadbit >> 2]) & 3) << 2 | (quadbit & 3);
    }

    static int quadbit(int previous, int point) {
        return TURNS[((point >> 2) - (previous >> 2)) & 3] << 2 | (point & 3);
    }

    /** Returns the nearest of all the points, or of the four slow ones. */
    static int nearest(double real, double imaginary, boolean amongSixteen) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int point = amongSixteen ? 0 : SLOW_POINT; point < 16; point += amongSixteen ? 1 : 4) {
            double across = real - REAL[point];
            double up = imaginary - IMAGINARY[point];
            if (across * across + up * up < least) {
                least = across * across + up * up;
                best = point;
            }
        }
        return best;
    }
}
