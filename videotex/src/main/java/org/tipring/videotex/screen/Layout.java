package org.tipring.videotex.screen;

/** The shape of a screen, and the dots in each of its cells. */
public enum Layout {
    /** The status row and 24 more. */
    MINITEL(40, 25, 8, 10),
    MINITEL_80(80, 25, 6, 10),
    /** The SAA5050 draws cells of 6 by 10 at twice that resolution, to round off its letters. */
    PRESTEL(40, 24, 12, 20);

    private final int columns;
    private final int rows;
    private final int cellWidth;
    private final int cellHeight;

    Layout(int columns, int rows, int cellWidth, int cellHeight) {
        this.columns = columns;
        this.rows = rows;
        this.cellWidth = cellWidth;
        this.cellHeight = cellHeight;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    public int cellWidth() {
        return cellWidth;
    }

    public int cellHeight() {
        return cellHeight;
    }

    public int width() {
        return columns * cellWidth;
    }

    public int height() {
        return rows * cellHeight;
    }
}
