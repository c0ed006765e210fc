package org.tipring.formats.picture;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** An immutable, opaque picture. A colour is {@code 0xRRGGBB}, and (0, 0) is the top left. */
public final class Picture {
    /** The most pixels that a picture may have, which take 100 MB. */
    public static final int MAX_PIXELS = 25_000_000;

    private final int width;
    private final int height;
    private final int[] pixels;

    private Picture(int width, int height) {
        if (width < 1 || height < 1 || (long) width * height > MAX_PIXELS) {
            throw new IllegalArgumentException(
                    "a picture has 1 to " + MAX_PIXELS + " pixels, not " + width + "x" + height);
        }
        this.width = width;
        this.height = height;
        this.pixels = new int[width * height];
    }

    /** Returns the picture whose colour at each x and y is the one that {@code colour} gives. */
    public static Picture of(int width, int height, IntBinaryOperator colour) {
        Picture picture = new Picture(width, height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                picture.pixels[y * width + x] = colour.applyAsInt(x, y) & 0xFFFFFF;
            }
        }
        return picture;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int rgb(int x, int y) {
        return pixels[y * width + Objects.checkIndex(x, width)];
    }

    /** Returns the brightness from 0 to 255, with the weights of ITU-R BT.601. */
    public int luma(int x, int y) {
        int rgb = rgb(x, y);
        return (299 * (rgb >> 16) + 587 * (rgb >> 8 & 0xFF) + 114 * (rgb & 0xFF) + 500) / 1000;
    }

    /** Returns this picture with each pixel made a square of {@code factor} pixels a side. */
    public Picture scaled(int factor) {
        if (factor == 1) {
            return this;
        }
        return of(
                Math.multiplyExact(width, factor),
                Math.multiplyExact(height, factor),
                (x, y) -> rgb(x / factor, y / factor));
    }

    /** Returns this picture stretched to a size, each new pixel being the mean of those that it covers. */
    public Picture resized(int newWidth, int newHeight) {
        return of(
                newWidth,
                newHeight,
                (x, y) -> mean(
                        (int) ((long) x * width / newWidth),
                        (int) ((long) y * height / newHeight),
                        (int) ((x + 1L) * width / newWidth),
                        (int) ((y + 1L) * height / newHeight)));
    }

    private int mean(int left, int top, int right, int bottom) {
        long red = 0;
        long green = 0;
        long blue = 0;
        int count = 0;
        for (int y = top; y < Math.max(bottom, top + 1); y++) {
            for (int x = left; x < Math.max(right, left + 1); x++) {
                int rgb = rgb(x, y);
                red += rgb >> 16;
                green += rgb >> 8 & 0xFF;
                blue += rgb & 0xFF;
                count++;
            }
        }
        return (int) ((red / count) << 16 | (green / count) << 8 | (blue / count));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Picture picture && width == picture.width && Arrays.equals(pixels, picture.pixels);
    }

    @Override
    public int hashCode() {
        return 31 * width + Arrays.hashCode(pixels);
    }

    @Override
    public String toString() {
        return "a picture of " + width + "x" + height;
    }
}
