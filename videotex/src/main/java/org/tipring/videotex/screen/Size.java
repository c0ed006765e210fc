package org.tipring.videotex.screen;

import java.util.List;

/** How many cells a character covers. */
public enum Size {
    NORMAL(1, 1),
    DOUBLE_HEIGHT(1, 2),
    DOUBLE_WIDTH(2, 1),
    DOUBLE_SIZE(2, 2);

    private final int columns;
    private final int rows;

    Size(int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
    }

    public static Size of(int columns, int rows) {
        if (columns == 1) {
            return rows == 1 ? NORMAL : DOUBLE_HEIGHT;
        }
        return rows == 1 ? DOUBLE_WIDTH : DOUBLE_SIZE;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    /** Returns the parts of a character of this size, the anchor first. */
    public List<Part> parts() {
        return switch (this) {
            case NORMAL -> List.of(Part.WHOLE);
            case DOUBLE_HEIGHT -> List.of(Part.BOTTOM, Part.TOP);
            case DOUBLE_WIDTH -> List.of(Part.LEFT, Part.RIGHT);
            case DOUBLE_SIZE -> List.of(Part.BOTTOM_LEFT, Part.BOTTOM_RIGHT, Part.TOP_LEFT, Part.TOP_RIGHT);
        };
    }
}
