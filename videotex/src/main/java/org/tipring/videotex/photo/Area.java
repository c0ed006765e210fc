package org.tipring.videotex.photo;

/** A rectangle, from the top left of row 1. */
public record Area(int x, int y, int width, int height) {
    /** Rows 1 to 24 of a Minitel, in dots: the defined display area of profile P1. */
    public static final Area DISPLAY = new Area(0, 0, 320, 240);

    public boolean isEmpty() {
        return width <= 0 || height <= 0;
    }

    public boolean contains(int atX, int atY) {
        return atX >= x && atX < x + width && atY >= y && atY < y + height;
    }

    public boolean contains(Area other) {
        return other.isEmpty() || intersection(other).equals(other);
    }

    public Area intersection(Area other) {
        int left = Math.max(x, other.x);
        int top = Math.max(y, other.y);
        return new Area(
                left,
                top,
                Math.max(0, Math.min(x + width, other.x + other.width) - left),
                Math.max(0, Math.min(y + height, other.y + other.height) - top));
    }

    public Area scaled(int across, int down) {
        return new Area(x * across, y * down, width * across, height * down);
    }
}
