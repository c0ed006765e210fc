package org.tipring.videotex.naplps.draw;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** An upright rectangle on the unit screen. */
public record Box(double left, double bottom, double right, double top) {
    public static final Box UNIT_SCREEN = new Box(0, 0, 1, 1);

    /** What a terminal of 256 by 200 pixels shows (X3.110 Table D1). */
    public static final Box DISPLAY = new Box(0, 0, 1, 200.0 / Point.UNITS);

    /** Fortieths have no exact binary form, so forty cells may pass the edge by this much and still fit. */
    private static final double SLACK = 1e-9;

    /** Returns the box with a corner at {@code origin}. The size may be negative either way. */
    public static Box of(Point origin, Point size) {
        Point far = origin.plus(size);
        return new Box(
                Math.min(origin.x(), far.x()),
                Math.min(origin.y(), far.y()),
                Math.max(origin.x(), far.x()),
                Math.max(origin.y(), far.y()));
    }

    /** Returns the least box that holds some points, of which there must be one. */
    public static Box around(List<Point> points) {
        DoubleSummaryStatistics across = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics up = points.stream().mapToDouble(Point::y).summaryStatistics();
        return new Box(across.getMin(), up.getMin(), across.getMax(), up.getMax());
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return top - bottom;
    }

    /** Returns the lower left corner. */
    public Point origin() {
        return new Point(left, bottom);
    }

    public Point size() {
        return new Point(width(), height());
    }

    /** Returns the corners, anticlockwise from the origin. */
    public List<Point> corners() {
        return List.of(origin(), new Point(right, bottom), new Point(right, top), new Point(left, top));
    }

    public boolean isEmpty() {
        return width() <= SLACK || height() <= SLACK;
    }

    public boolean contains(Box other) {
        return other.left >= left - SLACK
                && other.right <= right + SLACK
                && other.bottom >= bottom - SLACK
                && other.top <= top + SLACK;
    }

    /** Returns what the two share, which may be {@linkplain #isEmpty empty}. */
    public Box within(Box other) {
        return new Box(
                Math.max(left, other.left),
                Math.max(bottom, other.bottom),
                Math.min(right, other.right),
                Math.min(top, other.top));
    }

    public Box moved(Point by) {
        return new Box(left + by.x(), bottom + by.y(), right + by.x(), top + by.y());
    }

    /** Returns the shortest move that brings another box inside this one, or else to its upper left corner. */
    public Point pull(Box other) {
        return new Point(
                Math.max(left - other.left, Math.min(0, right - other.right)),
                Math.min(top - other.top, Math.max(0, bottom - other.bottom)));
    }
}
