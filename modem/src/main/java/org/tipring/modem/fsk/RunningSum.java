package org.tipring.modem.fsk;

/** The recent running totals of a series, which give its sum between any two fractional positions in constant time. */
final class RunningSum {
    private static final int CAPACITY = 256;

    private final double[] totals = new double[CAPACITY];

    /** Records the value that lasts from {@code position} to the next. */
    void add(long position, double value) {
        totals[(int) (position + 1) & (CAPACITY - 1)] = totals[(int) position & (CAPACITY - 1)] + value;
    }

    /** Returns the sum between two positions, neither of which is negative. */
    double between(double from, double to) {
        return at(to) - at(from);
    }

    private double at(double position) {
        long whole = (long) position;
        double before = totals[(int) whole & (CAPACITY - 1)];
        return before + (position - (double) whole) * (totals[(int) (whole + 1) & (CAPACITY - 1)] - before);
    }
}
