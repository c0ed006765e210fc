package org.tipring.videotex.naplps;

import java.util.ArrayList;
import java.util.List;
import org.tipring.videotex.naplps.draw.Point;

/** The line textures (X3.110 5.3.2.4.2), as where the pel is set down and lifted, counted in pels along the line. */
public enum LineTexture {
    SOLID(""),
    DOTTED("002"),
    DASHED("026"),
    DOT_DASH("02446");

    /** A figure that would have more dots than this is drawn solid. */
    private static final int MOST_PELS = 1 << 14;

    /** Pairs of digits for the start and end of each mark, and last the period. The pel itself adds one to a mark. */
    private final String marks;

    LineTexture(String marks) {
        this.marks = marks;
    }

    /** Returns the parts of a path that are drawn, which include its ends. */
    List<List<Point>> cut(List<Point> path, Point pel) {
        double[] reached = new double[path.size()];
        for (int index = 1; index < path.size() && this != SOLID; index++) {
            Point line = path.get(index).minus(path.get(index - 1));
            reached[index] = reached[index - 1] + Math.max(pels(line.x(), pel.x()), pels(line.y(), pel.y()));
        }
        double length = reached[path.size() - 1];
        if (length == 0 || length > MOST_PELS) {
            return List.of(path);
        }
        List<List<Point>> parts = new ArrayList<>();
        int line = 1;
        for (int period = 0; period < length; period += digit(marks.length() - 1)) {
            for (int mark = 0; mark + 1 < marks.length() && period + digit(mark) < length; mark += 2) {
                double from = period + digit(mark);
                double to = Math.min(length, period + digit(mark + 1));
                while (reached[line] <= from) {
                    line++;
                }
                List<Point> part = new ArrayList<>(List.of(along(path, reached, line, from)));
                while (reached[line] < to) {
                    part.add(path.get(line++));
                }
                part.add(along(path, reached, line, to));
                parts.add(part);
            }
        }
        parts.add(List.of(path.get(path.size() - 1)));
        return parts;
    }

    private int digit(int index) {
        return marks.charAt(index) - '0';
    }

    /** A pel with no width makes the count endless, and so the line solid, unless the line has no width either. */
    private static double pels(double distance, double pel) {
        return distance == 0 ? 0 : Math.abs(distance / pel);
    }

    private static Point along(List<Point> path, double[] reached, int line, double distance) {
        Point start = path.get(line - 1);
        double share = (distance - reached[line - 1]) / (reached[line] - reached[line - 1]);
        return start.plus(path.get(line).minus(start).times(share));
    }
}
