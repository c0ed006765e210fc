package org.tipring.videotex.host;

import org.tipring.videotex.screen.Layout;
import org.tipring.videotex.screen.Position;

/**
 * A place on a page where the caller types.
 *
 * @param required whether it must be filled in before the form is sent
 * @param automatic on Prestel, whether it ends as soon as it is full; as the last field it also sends the form unasked
 */
public record Blank(String name, Position position, int length, Kind kind, boolean required, boolean automatic) {
    /** What it takes, and how that is echoed. */
    public enum Kind {
        TEXT,
        DIGITS,
        /** Echoed as dashes, and never stored. */
        SECRET
    }

    public Blank {
        Layout layout = Layout.MINITEL;
        if (position.row() < 0
                || position.row() >= layout.rows()
                || position.column() < 0
                || length < 1
                || length > layout.columns() - position.column()) {
            throw new IllegalArgumentException("the field '" + name + "' does not fit on one row of the screen");
        }
    }

    /** Makes one that the caller has to end. */
    public Blank(String name, Position position, int length, Kind kind, boolean required) {
        this(name, position, length, kind, required, false);
    }

    /** Returns an optional field for text. Rows and columns count from 0. */
    public static Blank of(String name, int row, int column, int length) {
        return new Blank(name, new Position(row, column), length, Kind.TEXT, false);
    }

    public Blank asRequired() {
        return new Blank(name, position, length, kind, true, automatic);
    }
}
