package org.tipring.videotex.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.entity.Translation;

/**
 * A whole display at one moment.
 *
 * @param cursor where the cursor is, if it is shown
 * @param photos those that lie over the cells, the lowest first
 */
public record Screen(Layout layout, List<List<Cell>> rows, Optional<Position> cursor, List<Inset> photos) {
    public Screen {
        rows = rows.stream().map(List::copyOf).toList();
        photos = List.copyOf(photos);
        if (rows.size() != layout.rows() || rows.stream().anyMatch(row -> row.size() != layout.columns())) {
            throw new IllegalArgumentException(layout + " has " + layout.rows() + " rows of " + layout.columns());
        }
    }

    public Screen(Layout layout, List<List<Cell>> rows, Optional<Position> cursor) {
        this(layout, rows, cursor, List.of());
    }

    /** Returns the screen whose cell at each row and column is the one that {@code cells} gives, with no cursor. */
    public static Screen of(Layout layout, BiFunction<Integer, Integer, Cell> cells) {
        List<List<Cell>> rows = new ArrayList<>();
        for (int row = 0; row < layout.rows(); row++) {
            List<Cell> line = new ArrayList<>();
            for (int column = 0; column < layout.columns(); column++) {
                line.add(cells.apply(row, column));
            }
            rows.add(line);
        }
        return new Screen(layout, rows, Optional.empty());
    }

    public Cell cell(int row, int column) {
        return rows.get(row).get(column);
    }

    public Screen withCursor(Optional<Position> position) {
        return new Screen(layout, rows, position, photos);
    }

    public Screen withPhotos(List<Inset> insets) {
        return new Screen(layout, rows, cursor, insets);
    }

    /** Returns the entities that put its photographs on a screen, whole. */
    public Bytes photoEntities() {
        ByteWriter entities = new ByteWriter();
        photos.forEach(inset -> entities.bytes(inset.photo().toEntities(Translation.NONE)));
        return entities.toBytes();
    }

    /** Tells whether there is nothing but black. */
    public boolean isBlank() {
        return photos.isEmpty()
                && rows.stream()
                        .flatMap(List::stream)
                        .allMatch(cell -> cell.glyph().isBlank() && cell.style().paper() == Colour.BLACK);
    }

    /** Returns the words of each row that has any, without graphics or padding, as for reading aloud or searching. */
    public List<String> words() {
        List<String> lines = new ArrayList<>();
        for (List<Cell> row : rows) {
            StringBuilder line = new StringBuilder();
            for (Cell cell : row) {
                if (cell.part().across() == 0) {
                    line.append(isWriting(cell) ? cell.text() : " ");
                }
            }
            if (line.chars().anyMatch(Character::isLetterOrDigit)) {
                lines.add(line.toString().strip().replaceAll(" +", " "));
            }
        }
        return lines;
    }

    private static boolean isWriting(Cell cell) {
        return cell.glyph() instanceof Glyph.Letter letter
                && (letter.character() < '─' || letter.character() > '■')
                && !cell.style().has(Effect.CONCEALED);
    }
}
