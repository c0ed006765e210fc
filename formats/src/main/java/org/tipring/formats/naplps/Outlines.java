package org.tipring.formats.naplps;

import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** Cuts shapes into what NAPLPS can draw: polygons with no holes, no curves and few corners. Lengths are in units. */
final class Outlines {
    /** A coordinate must be less than 256. */
    static final Rectangle2D SCREEN = new Rectangle2D.Double(0, 0, 255.75, 200);

    /** Filling a shape takes a time that grows as the square of this. */
    static final int MAX_CORNERS_A_SHAPE = 10_000;

    /** The service reference model promises no more (X3.110 Table D1). */
    private static final int MOST_CORNERS = 256;

    private static final double FLATNESS = 0.12;
    private static final int MOST_CUTS = 24;

    private Outlines() {}

    /** Returns each subpath as x and y in turn. One that is closed ends where it began. */
    static List<double[]> lines(Shape shape) {
        List<DoubleStream.Builder> lines = new ArrayList<>();
        double[] point = new double[6];
        double[] start = point.clone();
        int corners = 0;
        for (PathIterator steps = shape.getPathIterator(null, FLATNESS); !steps.isDone(); steps.next()) {
            int kind = steps.currentSegment(point);
            if (kind == PathIterator.SEG_MOVETO) {
                lines.add(DoubleStream.builder());
                start = point.clone();
            }
            double[] next = kind == PathIterator.SEG_CLOSE ? start : point;
            if (++corners > MAX_CORNERS_A_SHAPE || !Double.isFinite(next[0] + next[1])) {
                throw new IllegalArgumentException(
                        "it has more than " + MAX_CORNERS_A_SHAPE + " corners, or no finite size");
            }
            lines.get(lines.size() - 1).add(next[0]).add(next[1]);
        }
        return lines.stream()
                .map(line -> line.build().toArray())
                .filter(line -> line.length >= 4)
                .toList();
    }

    /** Returns polygons that together fill the part of a shape that is on the screen. */
    static List<double[]> polygons(Shape shape) {
        Path2D flat = new Path2D.Double(shape.getPathIterator(null).getWindingRule());
        lines(shape).forEach(line -> flat.append(path(line), false));
        List<double[]> polygons = new ArrayList<>();
        cut(new Area(flat), SCREEN, MOST_CUTS, polygons);
        return polygons;
    }

    /** A hole winds the other way from what is around it, and a cut through it leaves two pieces without it. */
    private static void cut(Area whole, Rectangle2D window, int cutsLeft, List<double[]> polygons) {
        Area piece = new Area(window);
        piece.intersect(whole);
        List<double[]> outlines = lines(piece).stream()
                .filter(outline -> Math.abs(area(outline)) > FLATNESS)
                .toList();
        double outside =
                Math.signum(outlines.stream().mapToDouble(Outlines::area).sum());
        List<Rectangle2D> awkward = outlines.stream()
                .filter(outline -> area(outline) * outside < 0 || outline.length > 2 * MOST_CORNERS)
                .map(outline -> path(outline).getBounds2D())
                .sorted(Comparator.comparingDouble(Rectangle2D::getCenterX))
                .toList();
        if (awkward.isEmpty() || cutsLeft == 0) {
            outlines.stream().filter(outline -> area(outline) * outside > 0).forEach(polygons::add);
            return;
        }
        double x = awkward.get(awkward.size() / 2).getCenterX();
        cut(
                piece,
                new Rectangle2D.Double(window.getX(), 0, x - window.getX(), window.getHeight()),
                cutsLeft - 1,
                polygons);
        cut(piece, new Rectangle2D.Double(x, 0, window.getMaxX() - x, window.getHeight()), cutsLeft - 1, polygons);
    }

    private static double area(double[] outline) {
        double twice = 0;
        for (int index = 0; index < outline.length; index += 2) {
            int next = (index + 2) % outline.length;
            twice += outline[index] * outline[next + 1] - outline[next] * outline[index + 1];
        }
        return twice / 2;
    }

    private static Path2D path(double[] line) {
        Path2D path = new Path2D.Double();
        path.moveTo(line[0], line[1]);
        for (int index = 2; index < line.length; index += 2) {
            path.lineTo(line[index], line[index + 1]);
        }
        return path;
    }
}
