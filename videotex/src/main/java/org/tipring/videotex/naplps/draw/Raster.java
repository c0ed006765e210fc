package org.tipring.videotex.naplps.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.tipring.videotex.naplps.draw.FrameBuffer.Brush;
import org.tipring.videotex.naplps.draw.FrameBuffer.Paint;
import org.tipring.videotex.naplps.draw.FrameBuffer.Pixel;

/** Draws in pixels, with no smoothing. At 640 by 480 it maps the screen as the decoders for VGA did. */
public final class Raster implements Consumer<Drawing> {
    public static final int VGA_WIDTH = 640;
    public static final int VGA_HEIGHT = 480;
    public static final Point VGA_PIXEL = new Point(1.0 / VGA_WIDTH, Box.DISPLAY.height() / VGA_HEIGHT);
    public static final int MAX_SIDE = 4096;

    /** Points further off than this many pixels are brought in to it, so that sums of them stay within an int. */
    private static final double FAR = 1 << 24;

    private final FrameBuffer buffer;
    private final ColourMap colours = new ColourMap();
    private final Box view;
    private final double scaleX;
    private final double scaleY;

    /** The part of a pixel that scrolling still owes, so that many small steps add up rightly. */
    private Point unscrolled = Point.ZERO;

    /** Shows the display area. */
    public Raster(int width, int height) {
        this(width, height, Box.DISPLAY);
    }

    /** Shows any part of the unit screen. */
    public Raster(int width, int height, Box view) {
        requireSize(width, height);
        this.view = view;
        buffer = new FrameBuffer(width, height);
        scaleX = width / view.width();
        scaleY = height / view.height();
    }

    /** Refuses a size that no raster can have. */
    public static void requireSize(int width, int height) {
        if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_SIDE) {
            throw new IllegalArgumentException(
                    "a picture's sides must be 1 to " + MAX_SIDE + " pixels, not " + width + "x" + height);
        }
    }

    public int width() {
        return buffer.width;
    }

    public int height() {
        return buffer.height;
    }

    /** Returns a pixel's address in the colour map; (0, 0) is the top left. */
    public int address(int x, int y) {
        return buffer.get(Objects.checkIndex(x, width()), height() - 1 - y);
    }

    public ColourMap colours() {
        return colours;
    }

    /** Tells whether it has painted all that one page may, and so ignores what comes now. */
    public boolean isExhausted() {
        return buffer.isExhausted();
    }

    /** Allows as much painting again as a new raster has. */
    public void renewAllowance() {
        buffer.renewAllowance();
    }

    @Override
    public void accept(Drawing drawing) {
        if (isExhausted()) {
            return;
        }
        if (drawing instanceof Drawing.Block block) {
            buffer.box(pixel(block.box().origin()), farCorner(block.box()), new Paint(block.colour(), null));
        } else if (drawing instanceof Drawing.Stroke stroke) {
            Paint paint = new Paint(stroke.colour(), null);
            stroke.paths().forEach(path -> trace(pixels(path), brush(stroke.pel()), paint));
        } else if (drawing instanceof Drawing.Fill fill) {
            fill(fill);
        } else if (drawing instanceof Drawing.Letter letter) {
            write(letter);
        } else if (drawing instanceof Drawing.Stamp stamp) {
            stamp(stamp);
        } else if (drawing instanceof Drawing.Clear clear) {
            buffer.box(new Pixel(0, 0), new Pixel(width(), height()), new Paint(clear.colour(), null));
        } else if (drawing instanceof Drawing.Scroll scroll) {
            scroll(scroll);
        } else {
            colours.accept(drawing);
        }
    }

    private void scroll(Drawing.Scroll scroll) {
        Point wanted = scroll.by().plus(unscrolled);
        Pixel by = extent(wanted);
        unscrolled = wanted.plus(-by.x() / scaleX, -by.y() / scaleY);
        buffer.scroll(pixel(scroll.box().origin()), farCorner(scroll.box()), by, scroll.colour());
    }

    private void fill(Drawing.Fill fill) {
        Paint paint = new Paint(fill.colour(), fill.tile().map(this::pattern).orElse(null));
        List<Pixel> corners = pixels(fill.outline());
        buffer.polygon(corners, paint);
        corners.add(corners.get(0));
        trace(corners, brush(fill.pel()), paint);
    }

    /** The shape is measured from a whole pixel, so that a letter looks the same wherever it stands. */
    private void write(Drawing.Letter letter) {
        Pixel origin = pixel(letter.box().origin());
        Pixel nib = extent(letter.pen());
        Brush pen = new Brush(0, 0, Math.max(1, nib.x()), Math.max(1, nib.y()));
        Paint paint = new Paint(letter.colour(), null);
        for (List<Point> stroke : letter.strokes()) {
            List<Pixel> path = new ArrayList<>(stroke.size());
            for (Point point : stroke) {
                Pixel offset = extent(point);
                path.add(new Pixel(origin.x() + offset.x(), origin.y() + offset.y()));
            }
            trace(path, pen, paint);
        }
    }

    private void stamp(Drawing.Stamp stamp) {
        Pixel from = pixel(stamp.box().origin());
        Pixel to = farCorner(stamp.box());
        Stencil stencil = stamp.stencil();
        buffer.box(
                from,
                to,
                new Paint(
                        stamp.colour(),
                        (x, y) -> stencil.isOn(
                                element(x - from.x(), to.x() - from.x(), stencil.width()),
                                element(y - from.y(), to.y() - from.y(), stencil.height()))));
    }

    private Stencil.Shape pattern(Drawing.Tile tile) {
        Stencil stencil = tile.stencil();
        int across = period(tile.size().x() * scaleX, stencil.width());
        int up = period(tile.size().y() * scaleY, stencil.height());
        return (x, y) ->
                stencil.isOn(element(x % across, across, stencil.width()), element(y % up, up, stencil.height()));
    }

    /** A pattern repeats in whole pixels, or it would shimmer. Hatching has lines and gaps of one width. */
    private static int period(double pixels, int elements) {
        return elements == 2 ? 2 * Math.max(1, whole(pixels / 2)) : Math.max(1, whole(pixels));
    }

    private static int element(int pixel, int pixels, int elements) {
        return (2 * pixel + 1) * elements / (2 * pixels);
    }

    private void trace(List<Pixel> path, Brush brush, Paint paint) {
        for (int index = Math.min(1, path.size() - 1); index < path.size() && !isExhausted(); index++) {
            buffer.line(path.get(Math.max(0, index - 1)), path.get(index), brush, paint);
        }
    }

    /** A pel takes every pixel that lies under any part of it (X3.110 5.3.2.2.6). */
    private Brush brush(Point pel) {
        int across = covered(pel.x() * scaleX);
        int up = covered(pel.y() * scaleY);
        return new Brush(pel.x() < 0 ? 1 - across : 0, pel.y() < 0 ? 1 - up : 0, across, up);
    }

    private List<Pixel> pixels(List<Point> points) {
        List<Pixel> pixels = new ArrayList<>(points.size() + 1);
        points.forEach(point -> pixels.add(pixel(point)));
        return pixels;
    }

    private Pixel farCorner(Box box) {
        return pixel(new Point(box.right(), box.top()));
    }

    private Pixel pixel(Point point) {
        return extent(point.minus(view.origin()));
    }

    private Pixel extent(Point size) {
        return new Pixel(whole(size.x() * scaleX), whole(size.y() * scaleY));
    }

    private static int covered(double pixels) {
        return Math.max(1, whole(Math.ceil(Math.abs(pixels) - 1e-6)));
    }

    private static int whole(double pixels) {
        return (int) Math.round(Math.max(-FAR, Math.min(FAR, pixels)));
    }
}
