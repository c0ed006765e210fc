package org.tipring.videotex.minitel;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tipring.videotex.screen.Cell;
import org.tipring.videotex.screen.Colour;
import org.tipring.videotex.screen.Effect;
import org.tipring.videotex.screen.Glyph;
import org.tipring.videotex.screen.Part;
import org.tipring.videotex.screen.Position;
import org.tipring.videotex.screen.Screen;
import org.tipring.videotex.screen.Style;

/**
 * The enlarged characters of a screen that is to be encoded. Real pages overwrite parts of them, for effect or by
 * accident, and those have to be written before whatever covers them.
 */
final class Enlargements {
    /** One enlarged character; {@code cell} is its anchor, without serial attributes. */
    record Enlarged(Position anchor, Cell cell) {
        List<Part> parts() {
            return cell.part().size().parts();
        }

        Position place(Part part) {
            return new Position(anchor.row() - part.up(), anchor.column() + part.across());
        }
    }

    private final Screen screen;

    Enlargements(Screen screen) {
        this.screen = screen;
    }

    /** Tells whether a cell belongs to an enlarged character that can be written. */
    boolean isEnlarged(Position place) {
        Enlarged enlarged = at(place);
        Part part = enlarged.cell().part();
        Position anchor = enlarged.anchor();
        return part != Part.WHOLE
                && !(enlarged.cell().glyph() instanceof Glyph.Mosaic)
                && !enlarged.cell().glyph().isBlank()
                && anchor.row() <= PageMemory.LAST_ROW
                && (anchor.row() > 1 || part.size().rows() == 1)
                && anchor.column() >= 0
                && anchor.column() + part.size().columns() <= VideotexPage.COLUMNS;
    }

    /** Tells whether all of the {@linkplain #isEnlarged enlarged} character at a cell is in view. */
    boolean isWhole(Position place) {
        Enlarged enlarged = at(place);
        return enlarged.parts().stream()
                .allMatch(part -> at(enlarged.place(part)).equals(enlarged));
    }

    /** Returns those that are only partly in view, each before any that covers it. */
    List<Enlarged> partlyOverwritten() {
        Set<Enlarged> waiting = new LinkedHashSet<>();
        for (int row = 0; row <= PageMemory.LAST_ROW; row++) {
            for (int column = 0; column < VideotexPage.COLUMNS; column++) {
                Position place = new Position(row, column);
                if (isEnlarged(place) && !isWhole(place)) {
                    waiting.add(at(place));
                }
            }
        }
        List<Enlarged> ordered = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Enlarged uppermost = waiting.stream()
                    .filter(enlarged -> !isCovered(enlarged, waiting))
                    .findFirst()
                    .orElse(waiting.iterator().next());
            waiting.remove(uppermost);
            ordered.add(0, uppermost);
        }
        return ordered;
    }

    private boolean isCovered(Enlarged enlarged, Set<Enlarged> others) {
        return enlarged.parts().stream()
                .filter(part -> part.isLeftHalf() || !isAfterLeftHalf(enlarged.place(part)))
                .map(part -> at(enlarged.place(part)))
                .anyMatch(shown -> !shown.equals(enlarged) && others.contains(shown));
    }

    /** There a narrow character is hidden whenever it was written. */
    private boolean isAfterLeftHalf(Position place) {
        return place.column() > 0
                && screen.cell(place.row(), place.column() - 1).part().isLeftHalf();
    }

    private Enlarged at(Position place) {
        Cell cell = screen.cell(place.row(), place.column());
        Part part = cell.part();
        Style parallel = cell.style()
                .withBackground(Colour.BLACK)
                .without(Effect.UNDERLINED)
                .without(Effect.CONCEALED);
        return new Enlarged(
                new Position(place.row() + part.up(), place.column() - part.across()),
                cell.withStyle(parallel).withPart(part.size().parts().get(0)));
    }
}
