package org.tipring.videotex.minitel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tipring.videotex.screen.Cell;
import org.tipring.videotex.screen.Effect;
import org.tipring.videotex.screen.Glyph;
import org.tipring.videotex.screen.Part;
import org.tipring.videotex.screen.Position;
import org.tipring.videotex.screen.Screen;
import org.tipring.videotex.screen.Size;
import org.tipring.videotex.screen.Style;

/**
 * Finds a short way to write a screen, by a beam search over its cells in reading order.
 *
 * <p>The choice is mostly in the empty cells. Each may be passed over, or written as a space, a delimiter or a blank
 * mosaic, and which is cheapest depends on what follows. Every way is tried against the decoder's own rules, and one
 * that shows the wrong thing is charged more than any right one could cost.
 */
final class PageSearch {
    private static final int PATHS_PER_ZONE = 12;
    private static final int WRONG_BLANK = 600;
    private static final int WRONG_CHARACTER = 1000;
    private static final int ADDRESS_LENGTH = 3;
    private static final Glyph BLANK_MOSAIC = new Glyph.Mosaic(0, false);

    private record Path(Stroke stroke, Zone zone, int penalty) {
        int cost() {
            return stroke.length() + penalty;
        }
    }

    private record Outlook(Stroke.State state, Zone zone) {}

    private record Choice(Pen pen, Glyph glyph) {}

    private final Screen screen;
    private final Enlargements enlargements;
    private final PageMemory<Slot> memory;

    /** Starts from what {@code memory} holds. */
    PageSearch(Screen screen, Enlargements enlargements, PageMemory<Slot> memory) {
        this.screen = screen;
        this.enlargements = enlargements;
        this.memory = memory;
    }

    /** Returns the pen that is nearest to {@code pen} and gives a cell its parallel attributes. */
    static Pen penFor(Cell cell, Pen pen) {
        Glyph glyph = cell.glyph();
        boolean mosaic = glyph instanceof Glyph.Mosaic || (glyph instanceof Glyph.Redefined own && own.set() == 1);
        Style wanted = cell.style();
        Style style = pen.shifted(mosaic)
                .style()
                .withForeground(wanted.foreground())
                .with(Effect.BLINKING, wanted.has(Effect.BLINKING));
        if (!mosaic) {
            return new Pen(
                    style.with(Effect.INVERSE, wanted.has(Effect.INVERSE)),
                    cell.part().size(),
                    false,
                    false);
        }
        if (glyph instanceof Glyph.Mosaic blocks) {
            style = style.with(Effect.UNDERLINED, blocks.separated());
        }
        return new Pen(style.withBackground(wanted.background()), Size.NORMAL, true, false);
    }

    Stroke run(Stroke start) {
        List<Path> paths = List.of(new Path(start, Zone.ROW_START, 0));
        for (int row = 0; row <= PageMemory.LAST_ROW; row++) {
            paths = paths.stream()
                    .map(path -> new Path(path.stroke(), Zone.ROW_START, path.penalty()))
                    .toList();
            for (int column = 0; column < VideotexPage.COLUMNS; column++) {
                Position place = new Position(row, column);
                paths = prune(extend(paths, place), place);
            }
        }
        return Collections.min(paths, Comparator.comparingInt(Path::cost)).stroke();
    }

    private List<Path> extend(List<Path> paths, Position place) {
        boolean enlarged = enlargements.isEnlarged(place);
        Cell cell = screen.cell(place.row(), place.column());
        Cell target = enlarged ? cell : normalSize(cell);
        boolean writtenElsewhere = enlarged && !(target.part().isAnchor() && enlargements.isWhole(place));
        Cell next = screen.cell(place.row(), Math.min(place.column() + 1, VideotexPage.COLUMNS - 1));
        Slot there = writtenElsewhere
                ? new Slot(Slot.Kind.TEXT, target.glyph(), target.style(), target.part())
                : memory.get(place.row(), place.column());
        List<Path> extended = new ArrayList<>();
        for (Path path : paths) {
            Path passed = showing(there, path.stroke(), path, target);
            boolean rightAlready = passed.penalty() == path.penalty() && there.equals(Slot.CLEARED);
            if (writtenElsewhere || rightAlready) {
                extended.add(passed);
            }
            if (writtenElsewhere) {
                continue;
            }
            for (Stroke moved : path.stroke().movesTo(place)) {
                for (Choice choice : choices(target, next.style(), moved.pen())) {
                    boolean zonePending =
                            choice.pen().zonePending() || moved.pen().zonePending();
                    Pen pen = new Pen(
                            choice.pen().style(),
                            choice.pen().size(),
                            choice.pen().mosaics(),
                            zonePending);
                    Slot slot = pen.stamp(choice.glyph(), pen.size());
                    extended.add(showing(slot, moved.write(choice.pen(), choice.glyph()), path, target));
                }
            }
        }
        return extended;
    }

    private static List<Choice> choices(Cell target, Style next, Pen pen) {
        if (!target.glyph().isBlank()) {
            return List.of(new Choice(penFor(target, pen), target.glyph()));
        }
        Style wanted = target.style();
        boolean plain = !wanted.has(Effect.INVERSE) && !wanted.has(Effect.UNDERLINED);
        Style space = plain
                ? pen.shifted(false).style().without(Effect.INVERSE)
                : penFor(target, pen).style();
        Style delimiter = space.with(Effect.UNDERLINED, next.has(Effect.UNDERLINED))
                .with(Effect.CONCEALED, wanted.has(Effect.CONCEALED));
        Style mosaic = pen.shifted(true).style().withBackground(wanted.paper());
        List<Choice> choices = new ArrayList<>();
        choices.add(new Choice(new Pen(space, Size.NORMAL, false, false), Glyph.Letter.SPACE));
        choices.add(new Choice(new Pen(mosaic, Size.NORMAL, true, false), BLANK_MOSAIC));
        choices.add(delimiter(delimiter.withBackground(wanted.background())));
        Style opening = delimiter.withBackground(next.background()).with(Effect.CONCEALED, next.has(Effect.CONCEALED));
        if (!opening.equals(choices.get(2).pen().style())) {
            choices.add(delimiter(opening));
        }
        return choices;
    }

    private static Choice delimiter(Style style) {
        return new Choice(new Pen(style, Size.NORMAL, false, true), Glyph.Letter.SPACE);
    }

    private static Path showing(Slot slot, Stroke stroke, Path path, Cell target) {
        Zone zone = path.zone().at(slot);
        Cell shown = zone.show(slot);
        boolean right = shown.glyph().equals(target.glyph()) && shown.style().equals(target.style());
        int wrong = target.glyph().isBlank() ? WRONG_BLANK : WRONG_CHARACTER;
        // A cell that cannot be right should at least be the right colour.
        int penalty =
                right ? 0 : wrong * (shown.style().paper() == target.style().paper() ? 1 : 2);
        return new Path(stroke, zone, path.penalty() + penalty);
    }

    /** Returns a cell that cannot be enlarged as the decoder would show it. */
    private static Cell normalSize(Cell cell) {
        Style style = cell.style().without(Effect.BOLD);
        if (cell.glyph() instanceof Glyph.Mosaic mosaic) {
            Glyph.Mosaic fitted = mosaic.stretched(cell.part());
            style = style.without(Effect.INVERSE).without(Effect.UNDERLINED);
            style = style.withForeground(cell.style().ink())
                    .withBackground(cell.style().paper());
            return asStored(Slot.Kind.MOSAIC, fitted, style);
        }
        return asStored(Slot.Kind.TEXT, cell.glyph(), style);
    }

    private static Cell asStored(Slot.Kind kind, Glyph glyph, Style style) {
        Zone zone = new Zone(style.background(), style.has(Effect.UNDERLINED), style.has(Effect.CONCEALED));
        return zone.show(new Slot(kind, glyph, style, Part.WHOLE));
    }

    /** Keeps the cheapest paths into each zone, since a dear one may be the only way to the attributes that follow. */
    private static List<Path> prune(List<Path> paths, Position place) {
        Map<Outlook, Path> cheapest = new LinkedHashMap<>();
        for (Path path : paths) {
            Outlook outlook = new Outlook(path.stroke().state(), path.zone());
            cheapest.merge(outlook, path, (first, second) -> second.cost() < first.cost() ? second : first);
        }
        List<Path> ranked = new ArrayList<>(cheapest.values());
        ranked.sort(Comparator.comparingInt(
                path -> path.cost() + movingCost(path.stroke().cursor(), place)));
        Map<Zone, Integer> counts = new HashMap<>();
        List<Path> kept = new ArrayList<>();
        for (Path path : ranked) {
            boolean hopeless = path.penalty() - ranked.get(0).penalty() > 2 * WRONG_CHARACTER;
            int room = path.penalty() > ranked.get(0).penalty() ? 1 : PATHS_PER_ZONE;
            if (!hopeless && counts.merge(path.zone(), 1, Integer::sum) <= room) {
                kept.add(path);
            }
        }
        return kept;
    }

    /** Returns about what a path that has fallen behind will pay to catch up. */
    private static int movingCost(Position cursor, Position place) {
        int behind = (place.row() - cursor.row()) * VideotexPage.COLUMNS + place.column() + 1 - cursor.column();
        return Math.min(Math.abs(behind), ADDRESS_LENGTH);
    }
}
