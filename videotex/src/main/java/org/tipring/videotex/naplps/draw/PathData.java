package org.tipring.videotex.naplps.draw;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Writes the {@code d} of an SVG path, in the pixels of a VGA. */
final class PathData {
    static final double SCALE_X = Raster.VGA_WIDTH;
    static final double SCALE_Y = Raster.VGA_HEIGHT / Box.DISPLAY.height();

    /** What a pel of no size covers. */
    static final Point PIXEL = Raster.VGA_PIXEL;

    private final StringBuilder data = new StringBuilder();

    static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    static String x(double x) {
        return number(x * SCALE_X);
    }

    static String y(double y) {
        return number(Raster.VGA_HEIGHT - y * SCALE_Y);
    }

    PathData polygon(List<Point> corners) {
        for (int index = 0; index < corners.size(); index++) {
            data.append(index == 0 ? 'M' : ' ')
                    .append(x(corners.get(index).x()))
                    .append(' ')
                    .append(y(corners.get(index).y()));
        }
        data.append('z');
        return this;
    }

    PathData box(Box box) {
        data.append('M')
                .append(x(box.left()))
                .append(' ')
                .append(y(box.bottom()))
                .append('H')
                .append(x(box.right()));
        data.append('V').append(y(box.top())).append('H').append(x(box.left())).append('z');
        return this;
    }

    /** Adds a box for each run of elements that are on. */
    PathData stencil(Stencil stencil, Box over) {
        Point element = new Point(over.width() / stencil.width(), over.height() / stencil.height());
        for (int y = 0; y < stencil.height(); y++) {
            int start = 0;
            for (int x = 0; x <= stencil.width(); x++) {
                if (x == stencil.width() || !stencil.isOn(x, y)) {
                    if (x > start) {
                        Point corner = over.origin().plus(start * element.x(), y * element.y());
                        box(Box.of(corner, new Point((x - start) * element.x(), element.y())));
                    }
                    start = x + 1;
                }
            }
        }
        return this;
    }

    /**
     * Adds what a brush covers along a path. SVG's own strokes cannot do it, having no oblong pen. While a path keeps to
     * one quadrant of direction, two opposite corners of the brush draw its two sides.
     */
    PathData sweep(List<Point> path, Box brush) {
        int start = 0;
        double across = 0;
        double up = 0;
        for (int index = 1; index < path.size(); index++) {
            Point move = path.get(index).minus(path.get(index - 1));
            if (move.x() * across < 0 || move.y() * up < 0) {
                run(path.subList(start, index), brush, across, up);
                start = index - 1;
                across = 0;
                up = 0;
            }
            across += move.x();
            up += move.y();
        }
        run(path.subList(start, path.size()), brush, across, up);
        return this;
    }

    /** Every outline goes anticlockwise, so that those that overlap add up under the non-zero rule. */
    private void run(List<Point> path, Box brush, double across, double up) {
        List<Point> corners = brush.corners();
        int rear = up >= 0 ? (across >= 0 ? 0 : 1) : (across >= 0 ? 3 : 2);
        List<Point> outline = new ArrayList<>(List.of(path.get(0).plus(corners.get(rear))));
        path.forEach(point -> outline.add(point.plus(corners.get((rear + 1) % 4))));
        outline.add(path.get(path.size() - 1).plus(corners.get((rear + 2) % 4)));
        for (int index = path.size() - 1; index >= 0; index--) {
            outline.add(path.get(index).plus(corners.get((rear + 3) % 4)));
        }
        polygon(outline);
    }

    @Override
    public String toString() {
        return data.toString();
    }
}
