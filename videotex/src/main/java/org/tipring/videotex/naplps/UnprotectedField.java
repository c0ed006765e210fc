package org.tipring.videotex.naplps;

import org.tipring.videotex.naplps.draw.Box;
import org.tipring.videotex.naplps.draw.Point;

/**
 * A place where the user may type (X3.110 6.2.6).
 *
 * @param origin with {@code size}, as FIELD gave them, and as the host must be told them
 * @param characterSize that of the text when the field was made
 * @param colour the address of the drawing colour then, as {@code background} is of the background
 * @param text what the host has written in it since
 */
public record UnprotectedField(Point origin, Point size, Point characterSize, int colour, int background, String text) {
    /** More than a screen of the smallest legible text holds. */
    public static final int MAX_LENGTH = 2048;

    public Box box() {
        return Box.of(origin, size);
    }

    public int columns() {
        return count(size.x(), characterSize.x());
    }

    /** Returns how many characters it holds. */
    public int capacity() {
        return Math.min(MAX_LENGTH, columns() * count(size.y(), characterSize.y()));
    }

    /** Returns where a character goes, counted from the top left. */
    public Box cell(int index) {
        Point cell = characterSize.abs();
        int row = index / Math.max(1, columns());
        int column = index % Math.max(1, columns());
        return Box.of(new Point(box().left() + column * cell.x(), box().top() - (row + 1) * cell.y()), cell);
    }

    public UnprotectedField withText(String newText) {
        return new UnprotectedField(origin, size, characterSize, colour, background, newText);
    }

    private static int count(double room, double each) {
        return each == 0 ? 0 : (int) Math.min(MAX_LENGTH, Math.abs(room / each) + 1e-6);
    }
}
