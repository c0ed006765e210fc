package org.tipring.videotex.naplps;

import java.util.ArrayList;
import java.util.List;
import org.tipring.videotex.naplps.draw.Point;
import org.tipring.videotex.naplps.draw.Raster;

/** Turns the points of an ARC into short lines (X3.110 5.3.3.3). */
final class Arcs {
    /** How far a line may stray from the circle: a quarter of a pixel on the largest raster. */
    private static final double TOLERANCE = 0.25 / Raster.MAX_SIDE;

    private static final int MOST_LINES = 360;

    private Arcs() {}

    /** Two points give a circle and three an arc. More give a spline, which real decoders draw as straight lines. */
    static List<Point> through(List<Point> points) {
        if (points.size() < 2 || points.size() > 3) {
            return points;
        }
        Point start = points.get(0);
        Point middle = points.get(1).minus(start);
        Point end = points.size() == 2 ? Point.ZERO : points.get(2).minus(start);
        if (end.isZero()) {
            return sweep(start, middle.times(0.5), 2 * Math.PI, start);
        }
        double cross = middle.x() * end.y() - middle.y() * end.x();
        if (cross == 0) {
            return points;
        }
        double toMiddle = middle.x() * middle.x() + middle.y() * middle.y();
        double toEnd = end.x() * end.x() + end.y() * end.y();
        Point centre = new Point(end.y() * toMiddle - middle.y() * toEnd, middle.x() * toEnd - end.x() * toMiddle)
                .times(0.5 / cross);
        double angle = angleOf(end.minus(centre)) - angleOf(centre.times(-1));
        if (angle * cross < 0) {
            angle += Math.copySign(2 * Math.PI, cross);
        }
        return sweep(start, centre, angle, points.get(2));
    }

    /** {@code centre} is measured from the start. */
    private static List<Point> sweep(Point start, Point centre, double angle, Point end) {
        double radius = centre.length();
        double first = angleOf(centre.times(-1));
        int lines = (int) Math.min(MOST_LINES, 2 + Math.abs(angle) * Math.sqrt(radius / (8 * TOLERANCE)));
        List<Point> path = new ArrayList<>(List.of(start));
        for (int line = 1; line < lines; line++) {
            double bearing = first + angle * line / lines;
            path.add(start.plus(centre).plus(radius * StrictMath.cos(bearing), radius * StrictMath.sin(bearing)));
        }
        path.add(end);
        return path;
    }

    private static double angleOf(Point direction) {
        return StrictMath.atan2(direction.y(), direction.x());
    }
}
