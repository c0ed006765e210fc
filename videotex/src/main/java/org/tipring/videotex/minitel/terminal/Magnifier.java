package org.tipring.videotex.minitel.terminal;

import org.tipring.videotex.screen.Cell;
import org.tipring.videotex.screen.Part;
import org.tipring.videotex.screen.Screen;

/** The loupe of the 1981 terminal (V.1.2), which shows half of the page at double height. */
enum Magnifier {
    OFF,
    TOP,
    BOTTOM;

    private static final int HALF = 12;

    Magnifier next() {
        return switch (this) {
            case OFF -> TOP;
            case TOP -> BOTTOM;
            case BOTTOM -> OFF;
        };
    }

    /** A character that is enlarged already keeps its size. */
    Screen apply(Screen screen) {
        if (this == OFF) {
            return screen;
        }
        return Screen.of(screen.layout(), (row, column) -> {
            Cell cell = screen.cell(row == 0 ? 0 : (row + 1) / 2 + (this == TOP ? 0 : HALF), column);
            return row == 0 || cell.part() != Part.WHOLE ? cell : cell.withPart(row % 2 == 1 ? Part.TOP : Part.BOTTOM);
        });
    }
}
