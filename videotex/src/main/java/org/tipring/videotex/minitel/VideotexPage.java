package org.tipring.videotex.minitel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tipring.videotex.Controls;
import org.tipring.videotex.screen.Cell;
import org.tipring.videotex.screen.Effect;
import org.tipring.videotex.screen.Glyph;
import org.tipring.videotex.screen.Layout;
import org.tipring.videotex.screen.Part;
import org.tipring.videotex.screen.Position;
import org.tipring.videotex.screen.Screen;
import org.tipring.videotex.screen.Size;

/** The 40-column screen, and what each operation does to it. {@link VideotexDecoder} finds the operations. */
final class VideotexPage {
    static final int COLUMNS = 40;

    private final PageMemory<Slot> memory = new PageMemory<>(COLUMNS, Slot.CLEARED);
    private final PhotoPlane photos = new PhotoPlane(memory);
    private final RedefinedSets redefinedSets = new RedefinedSets();
    private final boolean[] redefined = new boolean[2];
    private Pen pen = Pen.RESET;
    private Pen penBeforeStatusRow = Pen.RESET;
    private Position placeBeforeStatusRow = memory.cursor();
    private boolean cursorShown;
    private boolean masking = true;

    PageMemory<Slot> memory() {
        return memory;
    }

    PhotoPlane photos() {
        return photos;
    }

    RedefinedSets redefinedSets() {
        return redefinedSets;
    }

    boolean isInMosaics() {
        return pen.mosaics();
    }

    void designate(int set, boolean isRedefined) {
        redefined[set] = isRedefined;
    }

    void setMasking(boolean on) {
        masking = on;
    }

    void resetAttributes() {
        pen = Pen.RESET;
        cursorShown = false;
        masking = true;
        designate(0, false);
        designate(1, false);
        memory.stopInserting();
    }

    /** Obeys a control code that stands alone. */
    void control(int code) {
        switch (code) {
            case Controls.BS -> back();
            case Controls.HT -> advance(Size.NORMAL);
            case Controls.LF -> lineFeed();
            case Controls.VT -> {
                if (memory.row() != 0) {
                    memory.feed(-1);
                }
            }
            case Controls.FF -> {
                memory.clear();
                photos.clear();
                address(1, 0);
            }
            case Controls.CR -> memory.moveTo(memory.row(), 0);
            case Controls.SO, Controls.SI -> pen = pen.afterShift(code == Controls.SO);
            case Controls.CON, Controls.COFF -> cursorShown = code == Controls.CON;
            case Controls.CAN -> fillRow();
            case Controls.SUB -> write(Controls.DEL);
            case Controls.RS -> address(1, 0);
            default -> {}
        }
    }

    /** Obeys ESC and {@code code}. There is no room for double height on the first two rows. */
    void attribute(int code) {
        if (memory.row() > 1 || !Pen.asksForDoubleHeight(code)) {
            pen = pen.after(code);
        }
    }

    /** Obeys a cursor address, unless it is off the screen. */
    void address(int row, int column) {
        if (row < 0 || row > PageMemory.LAST_ROW || column < 0 || column >= COLUMNS) {
            return;
        }
        if (row == 0 && memory.row() != 0) {
            placeBeforeStatusRow = memory.cursor();
            penBeforeStatusRow = pen;
        }
        memory.moveTo(row, column);
        pen = Pen.RESET;
    }

    /** Writes a code of whichever set is in use. */
    void write(int code) {
        int set = pen.mosaics() ? 1 : 0;
        if (redefined[set] && memory.row() != 0 && code != Controls.SPACE && code != Controls.DEL) {
            write(redefinedSets.glyph(set, code));
        } else {
            write(pen.mosaics() ? Glyph.Mosaic.ofCode(code, false) : new Glyph.Letter(Repertoire.primary(code)));
        }
    }

    void write(Glyph glyph) {
        Size size = Size.of(
                memory.column() == COLUMNS - 1 ? 1 : pen.size().columns(),
                memory.row() <= 1 ? 1 : pen.size().rows());
        Slot slot = pen.stamp(glyph, size);
        for (Part part : size.parts()) {
            memory.write(memory.row() - part.up(), memory.column() + part.across(), slot.as(part));
        }
        pen = pen.afterWriting(glyph);
        advance(size);
    }

    Screen screen() {
        List<List<Cell>> rows = new ArrayList<>();
        for (int row = 0; row <= PageMemory.LAST_ROW; row++) {
            List<Cell> cells = new ArrayList<>();
            Zone zone = Zone.ROW_START;
            Slot slot = Slot.CLEARED;
            for (int column = 0; column < COLUMNS; column++) {
                slot = memory.get(row, column).shownAfter(slot);
                zone = zone.at(slot);
                cells.add(current(zone.show(slot)));
            }
            rows.add(cells);
        }
        return new Screen(
                Layout.MINITEL, rows, cursorShown ? Optional.of(memory.cursor()) : Optional.empty(), photos.insets());
    }

    /** Reloading a glyph, or revealing the page, changes cells that are on the screen already. */
    private Cell current(Cell cell) {
        Glyph glyph =
                cell.glyph() instanceof Glyph.Redefined old ? redefinedSets.glyph(old.set(), old.code()) : cell.glyph();
        return new Cell(
                cell.code(), glyph, masking ? cell.style() : cell.style().without(Effect.CONCEALED), cell.part());
    }

    private void advance(Size size) {
        int next = memory.column() + size.columns();
        if (next < COLUMNS || memory.row() == 0) {
            memory.moveTo(memory.row(), next);
            return;
        }
        boolean wraps = !memory.isScrolling() && memory.row() + size.rows() > PageMemory.LAST_ROW;
        memory.moveTo(wraps ? size.rows() : memory.row(), 0);
        for (int fed = 0; fed < size.rows() && !wraps; fed++) {
            memory.feed(1);
        }
    }

    private void back() {
        if (memory.column() > 0 || memory.row() == 0) {
            memory.moveTo(memory.row(), memory.column() - 1);
        } else {
            memory.feed(-1);
            memory.moveTo(memory.row(), COLUMNS - 1);
        }
    }

    private void lineFeed() {
        if (memory.row() == 0) {
            memory.moveTo(placeBeforeStatusRow.row(), placeBeforeStatusRow.column());
            pen = penBeforeStatusRow;
        } else {
            memory.feed(1);
        }
    }

    private void fillRow() {
        Glyph blank = pen.mosaics() ? new Glyph.Mosaic(0, false) : Glyph.Letter.SPACE;
        Slot slot = pen.withoutPendingZone().stamp(blank, Size.NORMAL);
        for (int column = memory.column(); column < COLUMNS; column++) {
            memory.set(memory.row(), column, slot);
        }
    }
}
