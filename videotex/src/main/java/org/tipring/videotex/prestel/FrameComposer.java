package org.tipring.videotex.prestel;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;
import org.tipring.videotex.screen.Cell;
import org.tipring.videotex.screen.Colour;
import org.tipring.videotex.screen.Effect;
import org.tipring.videotex.screen.Glyph;
import org.tipring.videotex.screen.Layout;
import org.tipring.videotex.screen.Screen;
import org.tipring.videotex.screen.Style;

/**
 * Finds the frame that looks most like a design in which any cell may have any colours.
 *
 * <p>Each change of attribute costs a cell, so not every design can be had. Along each row we keep the best way to
 * reach every combination of attributes, and so learn where changes do least harm: in spaces, in areas of one colour,
 * and under held mosaics. Letters are kept at almost any price in colour.
 */
public final class FrameComposer {
    // What each fault costs. A block of a mosaic costs the weights of the primaries in which it is wrong.
    private static final int ATTRIBUTE = 1;
    private static final int[] PRIMARY_WEIGHTS = {12, 20, 8};
    private static final int WRONG_EFFECT = 100;
    private static final int WRONG_PAPER = 200;
    private static final int WRONG_INK = 300;
    private static final int WRONG_HEIGHT = 800;
    private static final int LOST_LETTER = 5000;

    private static final int BLOCKS = 6;

    private record Path(@Nullable Path before, int code, RowState state, int cost) {}

    private FrameComposer() {}

    public static Frame compose(Screen design) {
        if (design.layout() != Layout.PRESTEL) {
            throw new IllegalArgumentException("a frame needs a design of 24 rows, not " + design.layout());
        }
        Frame frame = Frame.BLANK;
        int row = 0;
        while (row < Frame.ROWS) {
            Bytes codes = composeRow(design.rows().get(row));
            frame = frame.with(row++, codes);
            if (row < Frame.ROWS && codes.stream().anyMatch(code -> code == Attributes.DOUBLE_HEIGHT)) {
                // Most terminals ignore the lower row, but a BBC Micro takes the lower halves from it.
                frame = frame.with(row++, codes);
            }
        }
        return frame;
    }

    private static Bytes composeRow(List<Cell> design) {
        Set<Integer> attributes = usefulAttributes(design);
        Collection<Path> paths = List.of(new Path(null, 0, new RowState(Chip.SAA5050), 0));
        for (Cell wanted : design) {
            Map<Integer, Path> best = new LinkedHashMap<>();
            for (Path path : paths) {
                extend(path, character(wanted, path.state().style()), wanted, best);
                extend(path, Controls.SPACE, wanted, best);
                attributes.forEach(code -> extend(path, code, wanted, best));
            }
            paths = best.values();
        }
        int[] codes = new int[Frame.COLUMNS];
        int column = Frame.COLUMNS;
        Path path = Collections.min(paths, Comparator.comparingInt(Path::cost));
        for (; path.before() != null; path = path.before()) {
            codes[--column] = path.code();
        }
        return Bytes.of(codes);
    }

    private static void extend(Path path, int code, Cell wanted, Map<Integer, Path> best) {
        RowState state = path.state().copy();
        int cost = path.cost() + difference(state.next(code), wanted) + (code < Controls.SPACE ? ATTRIBUTE : 0);
        Path rival = best.get(state.signature());
        // On a tie the later attribute wins, which keeps it beside what it changes.
        if (rival == null || cost < rival.cost() || (cost == rival.cost() && code < Controls.SPACE)) {
            best.put(state.signature(), new Path(path, code, state, cost));
        }
    }

    private static Set<Integer> usefulAttributes(List<Cell> design) {
        Set<Integer> codes = new TreeSet<>();
        boolean hasMosaics = design.stream().anyMatch(cell -> cell.glyph() instanceof Glyph.Mosaic);
        boolean hasLetters = design.stream().anyMatch(FrameComposer::isLetter);
        for (Cell cell : design) {
            Style style = cell.style();
            // Black ink is impossible, and blue is the nearest.
            Colour ink = style.ink() == Colour.BLACK ? Colour.BLUE : style.ink();
            for (Colour colour : List.of(cell.glyph().isBlank() ? style.paper() : ink, style.paper(), Colour.WHITE)) {
                add(codes, colour != Colour.BLACK && hasMosaics, Attributes.MOSAICS + colour.code());
                add(codes, colour != Colour.BLACK && (hasLetters || !hasMosaics), Attributes.TEXT + colour.code());
            }
            add(codes, style.paper() != Colour.BLACK, Attributes.NEW_BACKGROUND, Attributes.BLACK_BACKGROUND);
            add(
                    codes,
                    cell.glyph() instanceof Glyph.Mosaic,
                    Attributes.HOLD,
                    Attributes.NEW_BACKGROUND,
                    Attributes.BLACK_BACKGROUND);
            add(codes, hasMosaics && hasLetters, Attributes.RELEASE);
            add(codes, style.has(Effect.BLINKING), Attributes.FLASH, Attributes.STEADY);
            add(codes, style.has(Effect.CONCEALED), Attributes.CONCEAL);
            add(codes, cell.part().up() == 1, Attributes.DOUBLE_HEIGHT, Attributes.NORMAL_HEIGHT);
            add(codes, isSeparated(cell), Attributes.SEPARATED, Attributes.CONTIGUOUS);
        }
        return codes;
    }

    private static void add(Set<Integer> codes, boolean useful, int... more) {
        for (int index = 0; useful && index < more.length; index++) {
            codes.add(more[index]);
        }
    }

    /** Returns the letter that is wanted, or the mosaic that comes nearest in the colours at hand. */
    private static int character(Cell wanted, Style style) {
        if (isLetter(wanted)) {
            return Letters.codeOf(wanted.glyph().text().charAt(0)).orElse('?');
        }
        int blocks = 0;
        for (int block = 0; block < BLOCKS; block++) {
            Colour colour = colourOf(wanted, block);
            blocks |= distance(style.foreground(), colour) < distance(style.background(), colour) ? 1 << block : 0;
        }
        return new Glyph.Mosaic(blocks, false).code();
    }

    private static int difference(Cell shown, Cell wanted) {
        if (isLetter(wanted) || isLetter(shown)) {
            if (!isLetter(wanted)
                    || !isLetter(shown)
                    || shown.style().ink() == shown.style().paper()) {
                return LOST_LETTER;
            }
            boolean legible = wanted.style().ink() != Colour.BLACK
                    || distance(shown.style().ink(), Colour.BLACK)
                            < distance(shown.style().paper(), Colour.BLACK);
            return (shown.style().ink() == wanted.style().ink() ? 0 : WRONG_INK)
                    + (legible ? 0 : WRONG_EFFECT)
                    + distance(shown.style().ink(), wanted.style().ink())
                    + (shown.style().paper() == wanted.style().paper() ? 0 : WRONG_PAPER)
                    + wrongEffects(shown, wanted);
        }
        int cost = shown.glyph().isBlank() ? 0 : wrongEffects(shown, wanted);
        for (int block = 0; block < BLOCKS; block++) {
            cost += distance(colourOf(shown, block), colourOf(wanted, block));
        }
        return cost;
    }

    private static int wrongEffects(Cell shown, Cell wanted) {
        Style style = shown.style();
        return (shown.part().up() == wanted.part().up() ? 0 : WRONG_HEIGHT)
                + (style.has(Effect.CONCEALED) == wanted.style().has(Effect.CONCEALED) ? 0 : WRONG_HEIGHT)
                + (style.has(Effect.BLINKING) == wanted.style().has(Effect.BLINKING) ? 0 : WRONG_EFFECT)
                + (isSeparated(shown) == isSeparated(wanted) ? 0 : WRONG_EFFECT);
    }

    private static boolean isLetter(Cell cell) {
        return cell.glyph() instanceof Glyph.Letter letter && letter.character() != ' ';
    }

    private static boolean isSeparated(Cell cell) {
        return cell.glyph() instanceof Glyph.Mosaic mosaic && mosaic.separated();
    }

    private static Colour colourOf(Cell cell, int block) {
        boolean inked = cell.glyph() instanceof Glyph.Mosaic mosaic && (mosaic.blocks() >> block & 1) == 1;
        return inked ? cell.style().ink() : cell.style().paper();
    }

    private static int distance(Colour one, Colour other) {
        int differing = one.code() ^ other.code();
        return (differing & 1) * PRIMARY_WEIGHTS[0]
                + (differing >> 1 & 1) * PRIMARY_WEIGHTS[1]
                + (differing >> 2) * PRIMARY_WEIGHTS[2];
    }
}
