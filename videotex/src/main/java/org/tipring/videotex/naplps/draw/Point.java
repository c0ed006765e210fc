package org.tipring.videotex.naplps.draw;

/** A place, displacement or size on the unit screen, whose origin is at the lower left (X3.110 4.2.2). */
public record Point(double x, double y) {
    public static final Point ZERO = new Point(0, 0);

    /** The steps across the screen at the default precision, in which pages are usually designed. */
    public static final int UNITS = 256;

    /** Returns a point given in 256ths of the screen's width. */
    public static Point ofUnits(double x, double y) {
        return new Point(x / UNITS, y / UNITS);
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    public Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    public Point abs() {
        return new Point(Math.abs(x), Math.abs(y));
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public boolean isZero() {
        return x == 0 && y == 0;
    }

    /** Returns this turned anticlockwise about the origin. */
    public Point turned(int quarters) {
        return switch (quarters & 3) {
            case 0 -> this;
            case 1 -> new Point(-y, x);
            case 2 -> new Point(-x, -y);
            default -> new Point(y, -x);
        };
    }
}
