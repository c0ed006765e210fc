package org.tipring.videotex.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tipring.videotex.photo.Area;
import org.tipring.videotex.photo.Photo;
import org.tipring.videotex.photo.Placement;

/**
 * A photograph on a Minitel's screen. It hides what was there before it, and gives way to what came after.
 *
 * @param overwritten the cells that have changed since
 * @param cleared the areas that later headers have cleared, in half dots
 */
public record Inset(Photo photo, Set<Position> overwritten, List<Area> cleared) {
    public Inset {
        overwritten = Set.copyOf(overwritten);
        cleared = List.copyOf(cleared);
    }

    public static Inset of(Photo photo) {
        return new Inset(photo, Set.of(), List.of());
    }

    /** Returns the half dots of a cell. Row 0 lies above the area that photographs are placed in. */
    public static Area areaOf(Position cell) {
        return new Area(cell.column(), cell.row() - 1, 1, 1)
                .scaled(Placement.FINE * Layout.MINITEL.cellWidth(), Placement.FINE * Layout.MINITEL.cellHeight());
    }

    /** Returns the cells that it shows in, wholly or in part. */
    public List<Position> cells() {
        Area visible = photo.placement().visible();
        List<Position> cells = new ArrayList<>();
        for (int row = 1; row < Layout.MINITEL.rows(); row++) {
            for (int column = 0; column < Layout.MINITEL.columns(); column++) {
                Position cell = new Position(row, column);
                if (!areaOf(cell).intersection(visible).isEmpty() && !overwritten.contains(cell)) {
                    cells.add(cell);
                }
            }
        }
        return cells;
    }
}
