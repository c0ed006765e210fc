package org.tipring.videotex.prestel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;
import org.tipring.videotex.screen.Cell;
import org.tipring.videotex.screen.Glyph;
import org.tipring.videotex.screen.Layout;
import org.tipring.videotex.screen.Part;
import org.tipring.videotex.screen.Screen;

/**
 * One screenful.
 *
 * @param codes 960 seven-bit codes, row by row; those below 20 hex are {@link Attributes}
 */
public record Frame(Bytes codes) {
    public static final int ROWS = 24;
    public static final int COLUMNS = 40;
    public static final int CELLS = ROWS * COLUMNS;
    public static final Frame BLANK = new Frame(Bytes.ofLatin1(" ".repeat(CELLS)));

    public Frame {
        if (codes.length() != CELLS || codes.stream().anyMatch(code -> code > Controls.DEL)) {
            throw new IllegalArgumentException("a frame is " + CELLS + " seven-bit codes");
        }
    }

    public Bytes row(int row) {
        return codes.slice(row * COLUMNS, (row + 1) * COLUMNS);
    }

    /** Returns this frame with other codes from the start of a row on. They may run over several rows. */
    public Frame with(int row, Bytes newCodes) {
        int start = row * COLUMNS;
        return new Frame(codes.slice(0, start).concat(newCodes).concat(codes.slice(start + newCodes.length(), CELLS)));
    }

    /** Returns how it looks. A row with double height hides the next, whose cells keep their own codes. */
    public Screen screen(Chip chip) {
        List<List<Cell>> rows = new ArrayList<>();
        while (rows.size() < ROWS) {
            Bytes row = row(rows.size());
            boolean tall = rows.size() < ROWS - 1 && row.stream().anyMatch(code -> code == Attributes.DOUBLE_HEIGHT);
            RowState state = new RowState(chip);
            List<Cell> cells = new ArrayList<>();
            for (int column = 0; column < COLUMNS; column++) {
                Cell cell = state.next(row.get(column));
                cells.add(tall ? cell : cell.withPart(Part.WHOLE));
            }
            rows.add(cells);
            if (tall) {
                rows.add(lowerHalves(cells, row(rows.size())));
            }
        }
        return new Screen(Layout.PRESTEL, rows, Optional.empty());
    }

    private static List<Cell> lowerHalves(List<Cell> upper, Bytes ownCodes) {
        List<Cell> lower = new ArrayList<>();
        for (Cell above : upper) {
            int code = ownCodes.get(lower.size());
            lower.add(
                    above.part() == Part.TOP
                            ? new Cell(code, above.glyph(), above.style(), Part.BOTTOM)
                            : new Cell(code, Glyph.Letter.SPACE, above.style(), Part.WHOLE));
        }
        return lower;
    }
}
