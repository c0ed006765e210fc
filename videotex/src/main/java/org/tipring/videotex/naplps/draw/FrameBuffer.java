package org.tipring.videotex.naplps.draw;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pixels that hold colour addresses, and the scan conversion of lines and polygons. Row 0 is the lowest. */
final class FrameBuffer {
    /** A second or two of painting. A patterned pixel costs 1, and 32 plain ones cost the same. */
    static final long MAX_WORK = 200_000_000;

    private static final int PLAIN_PIXELS_A_UNIT = 32;
    private static final int WORK_A_ROW = 8;

    /** A colour, and the pixels that take it if not all do. */
    record Paint(int colour, Stencil.@Nullable Shape pattern) {}

    /** A brush's pixels, from the one that follows the path. */
    record Brush(int left, int bottom, int width, int height) {}

    record Pixel(int x, int y) {}

    final int width;
    final int height;
    private final byte[] pixels;
    private long work;

    FrameBuffer(int width, int height) {
        this.width = width;
        this.height = height;
        pixels = new byte[width * height];
    }

    int get(int x, int y) {
        return pixels[y * width + x] & 0xFF;
    }

    boolean isExhausted() {
        return work > MAX_WORK;
    }

    void renewAllowance() {
        work = 0;
    }

    /** Paints from one corner up to but excluding the other. */
    void box(Pixel from, Pixel to, Paint paint) {
        for (int y = Math.max(0, from.y()); y < Math.min(height, to.y()); y++) {
            span(y, from.x(), to.x(), paint);
        }
    }

    /** Paints each row once, from the first place at which the brush touches it to the last. */
    void line(Pixel start, Pixel end, Brush brush, Paint paint) {
        Pixel low = start.y() <= end.y() ? start : end;
        Pixel high = start.y() <= end.y() ? end : start;
        int rise = high.y() - low.y();
        int run = Math.abs(high.x() - low.x());
        int base = low.y() + brush.bottom();
        for (int y = Math.max(0, base); y < Math.min(height, base + rise + brush.height()); y++) {
            int first = firstStep(Math.max(0, y - base - brush.height() + 1), run, rise);
            int last = lastStep(Math.min(rise, y - base), run, rise);
            int left = brush.left() + (high.x() >= low.x() ? low.x() + first : low.x() - last);
            span(y, left, left + last - first + brush.width(), paint);
        }
    }

    /** Paints the inside by the even-odd rule. The edges are the caller's to draw. */
    void polygon(List<Pixel> corners, Paint paint) {
        IntSummaryStatistics rows = corners.stream().mapToInt(Pixel::y).summaryStatistics();
        int[] crossings = new int[corners.size()];
        for (int y = Math.max(0, rows.getMin()); y < Math.min(height, rows.getMax()) && !isExhausted(); y++) {
            int count = 0;
            Pixel from = corners.get(corners.size() - 1);
            for (Pixel to : corners) {
                if ((from.y() <= y) != (to.y() <= y)) {
                    double along = (double) (y - from.y()) / (to.y() - from.y());
                    crossings[count++] = (int) Math.round(from.x() + along * (to.x() - from.x()));
                }
                from = to;
            }
            work += corners.size() + (long) WORK_A_ROW * count;
            Arrays.sort(crossings, 0, count);
            for (int index = 0; index < count; index += 2) {
                span(y, crossings[index], crossings[index + 1] + 1, paint);
            }
        }
    }

    void scroll(Pixel from, Pixel to, Pixel by, int colour) {
        int left = Math.max(0, from.x());
        int right = Math.min(width, to.x());
        int bottom = Math.max(0, from.y());
        int top = Math.min(height, to.y());
        int kept = right - left - Math.abs(by.x());
        Paint paper = new Paint(colour, null);
        for (int step = 0; step < top - bottom; step++) {
            int y = by.y() > 0 ? top - 1 - step : bottom + step;
            int source = y - by.y();
            if (kept <= 0 || source < bottom || source >= top) {
                span(y, left, right, paper);
                continue;
            }
            int target = left + Math.max(0, by.x());
            System.arraycopy(pixels, source * width + target - by.x(), pixels, y * width + target, kept);
            work += kept / PLAIN_PIXELS_A_UNIT;
            span(y, left, target, paper);
            span(y, target + kept, right, paper);
        }
    }

    /** Returns how far along x a line has come when it enters a row, as Bresenham's algorithm would have it. */
    private static int firstStep(long row, long run, long rise) {
        if (row == 0) {
            return 0;
        }
        return (int)
                (run > rise ? ((2 * row - 1) * run + 2 * rise - 1) / (2 * rise) : (2 * row * run + rise) / (2 * rise));
    }

    private static int lastStep(int row, int run, int rise) {
        if (row == rise) {
            return run;
        }
        return run > rise ? firstStep(row + 1L, run, rise) - 1 : firstStep(row, run, rise);
    }

    private void span(int y, int from, int to, Paint paint) {
        int left = Math.max(0, from);
        int right = Math.min(width, to);
        work += WORK_A_ROW;
        if (left >= right || isExhausted()) {
            return;
        }
        Stencil.Shape pattern = paint.pattern();
        if (pattern == null) {
            Arrays.fill(pixels, y * width + left, y * width + right, (byte) paint.colour());
            work += (right - left) / PLAIN_PIXELS_A_UNIT;
            return;
        }
        for (int x = left; x < right; x++) {
            if (pattern.isOn(x, y)) {
                pixels[y * width + x] = (byte) paint.colour();
            }
        }
        work += right - left;
    }
}
