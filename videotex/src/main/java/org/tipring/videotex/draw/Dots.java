package org.tipring.videotex.draw;

import org.tipring.videotex.screen.Cell;
import org.tipring.videotex.screen.Effect;
import org.tipring.videotex.screen.Glyph;
import org.tipring.videotex.screen.Layout;
import org.tipring.videotex.screen.Part;

/** Which dots of a cell are ink. Two cells with equal {@code Dots} differ only in colour. */
record Dots(Layout layout, Glyph glyph, Part part, boolean underlined, boolean bold) {
    /** Every layout is designed on ten rows of dots. */
    private static final int ROWS = 10;

    static Dots of(Cell cell, Layout layout) {
        boolean underlined = cell.style().has(Effect.UNDERLINED) && cell.part().up() == 0;
        return new Dots(
                layout, cell.glyph(), cell.part(), underlined, cell.style().has(Effect.BOLD));
    }

    boolean isEmpty() {
        return glyph.isBlank() && !underlined;
    }

    boolean isInk(int x, int y) {
        if (underlined && y == layout.cellHeight() - 1) {
            return true;
        }
        int wholeX = (x + part.across() * layout.cellWidth()) / part.size().columns();
        int wholeY = (y + (part.size().rows() - 1 - part.up()) * layout.cellHeight())
                / part.size().rows();
        if (glyph instanceof Glyph.Mosaic mosaic) {
            return mosaicInk(mosaic, wholeX, wholeY);
        }
        if (glyph instanceof Glyph.Redefined redefined) {
            int row = redefined.dots().get(wholeY * ROWS / layout.cellHeight());
            return (row << (wholeX * Byte.SIZE / layout.cellWidth()) & 0x80) != 0;
        }
        char letter = ((Glyph.Letter) glyph).character();
        return letterInk(letter, wholeX, wholeY) || (bold && wholeX > 0 && letterInk(letter, wholeX - 1, wholeY));
    }

    /** Blocks are 3, 4 and 3 dots high. Separation blanks the first column and the last row of each. */
    private boolean mosaicInk(Glyph.Mosaic mosaic, int x, int y) {
        int dot = layout.cellHeight() / ROWS;
        int row = y / dot;
        int blockWidth = layout.cellWidth() / 2;
        boolean gap = x % blockWidth < dot || row == 2 || row == 6 || row == 9;
        return mosaic.has(x / blockWidth, (row + 1) / 4) && !(mosaic.separated() && gap);
    }

    private boolean letterInk(char letter, int x, int y) {
        if (layout == Layout.PRESTEL) {
            return roundedInk(letter, x, y);
        }
        int right = layout.cellWidth() - 1;
        // A Minitel's bars and slants span the cell and join up, and pages draw boxes and maps with them.
        return switch (letter) {
            case '█' -> true;
            case '▔' -> y == 0;
            case '─' -> y == 4;
            case '_' -> y == ROWS - 1;
            case '▏' -> x == 0;
            case '|' -> x == layout.cellWidth() / 2;
            case '▕' -> x == right;
            case '/' -> right - x == y * layout.cellWidth() / ROWS;
            case '\\' -> x == y * layout.cellWidth() / ROWS;
            default -> Font.isInk(letter, layout == Layout.MINITEL ? x - 2 : x, y - 1);
        };
    }

    /** The SAA5050 adds half a dot to each side of the point where two dots touch only at their corners. */
    private static boolean roundedInk(char letter, int x, int y) {
        int column = x / 2 - 1;
        int row = y / 2 - 1;
        int beside = column + (x % 2 == 0 ? -1 : 1);
        int beyond = row + (y % 2 == 0 ? -1 : 1);
        return Font.isInk(letter, column, row)
                || (Font.isInk(letter, beside, row)
                        && Font.isInk(letter, column, beyond)
                        && !Font.isInk(letter, beside, beyond));
    }
}
