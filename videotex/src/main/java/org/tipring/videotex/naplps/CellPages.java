package org.tipring.videotex.naplps;

import java.time.Duration;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.videotex.draw.Palette;
import org.tipring.videotex.naplps.code.Control;
import org.tipring.videotex.naplps.draw.Point;
import org.tipring.videotex.screen.Cell;
import org.tipring.videotex.screen.Colour;
import org.tipring.videotex.screen.Effect;
import org.tipring.videotex.screen.Glyph;
import org.tipring.videotex.screen.Position;
import org.tipring.videotex.screen.Screen;
import org.tipring.videotex.screen.Style;

/** Puts a screen of 40 columns by 25 rows on a NAPLPS display, in cells of 6 by 8 units with a margin at each side. */
public final class CellPages {
    public static final int CELL_WIDTH = 6;
    public static final int CELL_HEIGHT = 8;
    public static final int MARGIN = 8;

    private static final int ROWS = 25;

    /** A blinking colour needs an entry of its own. */
    private static final int BLINKING = 8;

    private static final Duration BLINK = Duration.ofMillis(500);

    private final NaplpsBuilder page = new NaplpsBuilder().reset();
    private @Nullable Cell previous;
    private Point next = Point.ZERO;

    private CellPages() {}

    /** Returns the lower left corner of a cell, in units. */
    public static Point corner(Position cell) {
        return new Point(MARGIN + cell.column() * CELL_WIDTH, (ROWS - 1 - cell.row()) * CELL_HEIGHT);
    }

    /** Returns a page that looks like the screen. A redefined character becomes the nearest mosaic. */
    public static Bytes of(Screen screen) {
        CellPages writer = new CellPages();
        for (Colour colour : Colour.values()) {
            writer.page.define(colour.code(), Palette.COLOUR.rgb(colour));
        }
        Set<Colour> blinking = EnumSet.noneOf(Colour.class);
        for (int row = 0; row < screen.layout().rows(); row++) {
            for (int column = 0; column < screen.layout().columns(); column++) {
                Cell cell = screen.cell(row, column);
                Style style = cell.style();
                if (style.has(Effect.BLINKING) && blinking.add(style.ink())) {
                    writer.page.define(BLINKING + style.ink().code(), Palette.COLOUR.rgb(style.ink()));
                    writer.page.blink(style.paper().code(), BLINK, BLINK, Duration.ZERO);
                    writer.previous = null;
                }
                writer.write(cell, corner(new Position(row, column)));
            }
        }
        return writer.page.toBytes();
    }

    private void write(Cell cell, Point corner) {
        boolean blank = cell.glyph().isBlank() && cell.style().paper() == Colour.BLACK;
        boolean follows = corner.equals(next) && previous != null;
        // One space costs less than a move, and keeps the words apart for whoever reads the text.
        if (!cell.part().isAnchor()
                || (blank && !(follows && previous != null && !previous.glyph().isBlank()))) {
            return;
        }
        Glyph glyph = cell.glyph() instanceof Glyph.Redefined redefined ? redefined.nearestMosaic() : cell.glyph();
        int width = CELL_WIDTH * cell.part().size().columns();
        Cell before = previous;
        if (before == null || before.part() != cell.part()) {
            page.style(TextStyle.DEFAULT.withSize(
                    Point.ofUnits(width, CELL_HEIGHT * cell.part().size().rows())));
            page.pel(1, 1);
        }
        if (before == null || !before.style().equals(cell.style())) {
            Style style = cell.style();
            page.ink(
                    style.ink().code() + (style.has(Effect.BLINKING) ? BLINKING : 0),
                    style.paper().code());
        }
        if (before == null || isUnderlined(before) != isUnderlined(cell)) {
            page.control(isUnderlined(cell) ? Control.UNDERLINE_START : Control.UNDERLINE_STOP);
        }
        if (!follows || (before != null && before.part() != cell.part())) {
            page.moveTo(corner.x(), corner.y());
        }
        if (cell.style().has(Effect.CONCEALED)) {
            page.text(" ");
        } else if (glyph instanceof Glyph.Mosaic mosaic) {
            page.mosaic(mosaic.blocks());
        } else {
            letter(glyph.text());
        }
        previous = cell;
        next = corner.plus(width, 0);
    }

    private void letter(String text) {
        switch (text) {
            case "█", "■" -> page.mosaic(0x3F);
            case "▏", "▕", "‖" -> page.text("│");
            case "▔" -> page.text(" \u0304");
            default -> page.text(text);
        }
    }

    /** Underlining is what separates mosaics. */
    private static boolean isUnderlined(Cell cell) {
        return cell.glyph() instanceof Glyph.Mosaic mosaic
                ? mosaic.separated()
                : cell.style().has(Effect.UNDERLINED);
    }
}
