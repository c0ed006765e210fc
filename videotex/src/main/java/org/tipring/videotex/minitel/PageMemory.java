package org.tipring.videotex.minitel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.tipring.videotex.screen.Position;

/**
 * The cells and the cursor, with the editing that 40 and 80 columns share. Row 0 is the status row, which is never
 * cleared or scrolled. Columns count from 0.
 */
final class PageMemory<T> {
    static final int LAST_ROW = 24;

    private final List<List<T>> rows = new ArrayList<>();
    private final int columns;
    private final T cleared;
    private int row = 1;
    private int column;
    private boolean scrolling;
    private boolean inserting;
    private long scrolls;

    /** How many changes there have been, and which was each cell's last. */
    private long changes;

    private final long[] changedAt;

    PageMemory(int columns, T cleared) {
        this.columns = columns;
        this.cleared = cleared;
        changedAt = new long[(LAST_ROW + 1) * columns];
        for (int index = 0; index <= LAST_ROW; index++) {
            rows.add(new ArrayList<>(Collections.nCopies(columns, cleared)));
        }
    }

    T get(int atRow, int atColumn) {
        return rows.get(atRow).get(atColumn);
    }

    void set(int atRow, int atColumn, T cell) {
        rows.get(atRow).set(atColumn, cell);
        changedAt[atRow * columns + atColumn] = ++changes;
    }

    long changes() {
        return changes;
    }

    /** Tells whether a cell was written, erased or moved after {@link #changes} had some value. */
    boolean hasChangedSince(long earlier, Position cell) {
        return changedAt[cell.row() * columns + cell.column()] > earlier;
    }

    /** Stores a character, pushing the rest of its row to the right in insert mode. */
    void write(int atRow, int atColumn, T cell) {
        if (inserting && row != 0) {
            Collections.rotate(rows.get(atRow).subList(atColumn, columns), 1);
            touch(atRow, atColumn, atRow);
        }
        set(atRow, atColumn, cell);
    }

    int row() {
        return row;
    }

    int column() {
        return column;
    }

    Position cursor() {
        return new Position(row, column);
    }

    /** Moves the cursor, stopping at the edge. */
    void moveTo(int toRow, int toColumn) {
        row = Math.max(0, Math.min(toRow, LAST_ROW));
        column = Math.max(0, Math.min(toColumn, columns - 1));
    }

    boolean isScrolling() {
        return scrolling;
    }

    void setScrolling(boolean on) {
        scrolling = on;
    }

    long scrolls() {
        return scrolls;
    }

    void stopInserting() {
        inserting = false;
    }

    /** Moves one row down (1) or up (-1). At the edge that scrolls, or in page mode wraps. */
    void feed(int direction) {
        int next = row + direction;
        if (next >= 1 && next <= LAST_ROW) {
            row = next;
        } else if (scrolling) {
            shiftRows(1, -direction);
            scrolls++;
        } else {
            row = next < 1 ? LAST_ROW : 1;
        }
    }

    void clear() {
        shiftRows(1, LAST_ROW);
    }

    /** Obeys the sequences that move and edit. None acts on the status row. */
    void obey(ControlSequence sequence) {
        if (row == 0 || sequence.isPrivate()) {
            return;
        }
        int count = sequence.count(0);
        switch (sequence.command()) {
            case 'A' -> moveTo(Math.max(1, row - count), column);
            case 'B' -> moveTo(row + count, column);
            case 'C' -> moveTo(row, column + count);
            case 'D' -> moveTo(row, column - count);
            case 'H' -> moveTo(count, sequence.count(1) - 1);
            case 'J' -> erase(sequence.parameter(0), 1, LAST_ROW);
            case 'K' -> erase(sequence.parameter(0), row, row);
            case 'L' -> shiftRows(row, count);
            case 'M' -> shiftRows(row, -count);
            case '@' -> shiftCells(count);
            case 'P' -> shiftCells(-count);
            case 'h', 'l' -> inserting = sequence.parameter(0) == 4 ? sequence.command() == 'h' : inserting;
            default -> {}
        }
    }

    /** Erases from the cursor (0), up to the cursor (1) or all (2) of some rows. */
    private void erase(int extent, int firstRow, int lastRow) {
        int cursor = row * columns + column;
        int first = extent == 0 ? cursor : firstRow * columns;
        int last = extent == 1 ? cursor : (lastRow + 1) * columns - 1;
        for (int index = first; index <= last && extent <= 2; index++) {
            set(index / columns, index % columns, cleared);
        }
    }

    private void shiftRows(int firstRow, int distance) {
        shift(rows.subList(firstRow, LAST_ROW + 1), distance).forEach(line -> Collections.fill(line, cleared));
        touch(firstRow, 0, LAST_ROW);
    }

    private void shiftCells(int distance) {
        Collections.fill(shift(rows.get(row).subList(column, columns), distance), cleared);
        touch(row, column, row);
    }

    private void touch(int firstRow, int firstColumn, int lastRow) {
        Arrays.fill(changedAt, firstRow * columns + firstColumn, (lastRow + 1) * columns, ++changes);
    }

    /** Moves items towards the end, or the start if the distance is negative, and returns the places vacated. */
    private static <E> List<E> shift(List<E> items, int distance) {
        int count = Math.min(Math.abs(distance), items.size());
        Collections.rotate(items, distance < 0 ? -count : count);
        return distance < 0 ? items.subList(items.size() - count, items.size()) : items.subList(0, count);
    }
}
