package org.tipring.videotex.draw;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tipring.videotex.screen.Cell;
import org.tipring.videotex.screen.Colour;
import org.tipring.videotex.screen.Effect;
import org.tipring.videotex.screen.Glyph;
import org.tipring.videotex.screen.Position;
import org.tipring.videotex.screen.Screen;
import org.tipring.videotex.screen.Style;

/**
 * Draws a screen in Unicode, one character a cell, with mosaics as sextants. A cell cannot hold a control character,
 * so the only escape codes in the result are those written here.
 */
public final class TextArt {
    private static final String CSI = "\u001B[";

    /** The corners of the 256-colour cube, by colour code. Themes change the first sixteen colours, but not these. */
    private static final int[] CUBE_CORNERS = {16, 196, 46, 226, 21, 201, 51, 231};

    /** A cell of a photograph, in two colours that are {@code 0xRRGGBB}. */
    public record Patch(Glyph.Mosaic blocks, int inkRgb, int paperRgb) {}

    private TextArt() {}

    /** Returns a line for each row, without spaces at its end. */
    public static String plain(Screen screen, View view) {
        StringBuilder text = new StringBuilder();
        for (List<Cell> row : screen.rows()) {
            StringBuilder line = new StringBuilder();
            row.forEach(cell -> line.append(shown(cell, view)));
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    /** Returns a line for each row, coloured for a terminal (ECMA-48), which it leaves with no attribute set. */
    public static String coloured(Screen screen, View view) {
        return coloured(screen, view, cell -> Optional.empty());
    }

    /** Returns the same, with patches in place of some cells. */
    public static String coloured(Screen screen, View view, Function<Position, Optional<Patch>> patches) {
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < screen.layout().rows(); row++) {
            String current = "";
            for (int column = 0; column < screen.layout().columns(); column++) {
                Cell cell = screen.cell(row, column);
                Optional<Patch> patch = patches.apply(new Position(row, column));
                String wanted = patch.map(TextArt::rendition).orElseGet(() -> rendition(cell.style(), view));
                text.append(wanted.equals(current) ? "" : wanted);
                text.append(patch.map(part -> part.blocks().text()).orElseGet(() -> shown(cell, view)));
                current = wanted;
            }
            text.append(CSI).append("0m\n");
        }
        return text.toString();
    }

    private static String shown(Cell cell, View view) {
        return view.hides(cell.style()) ? " " : cell.text();
    }

    private static String rendition(Style style, View view) {
        return CSI + "0" + (style.has(Effect.BOLD) ? ";1" : "")
                + (style.has(Effect.UNDERLINED) && !view.hides(style) ? ";4" : "")
                + (style.has(Effect.BLINKING) ? ";5" : "")
                + ";38;5;" + index(style.ink(), view) + ";48;5;" + index(style.paper(), view) + "m";
    }

    private static String rendition(Patch patch) {
        return CSI + "0;38;2;" + levels(patch.inkRgb()) + ";48;2;" + levels(patch.paperRgb()) + "m";
    }

    private static String levels(int rgb) {
        return (rgb >> 16) + ";" + (rgb >> 8 & 0xFF) + ";" + (rgb & 0xFF);
    }

    /** The greys are 232 to 255, at levels 8 to 238. */
    private static int index(Colour colour, View view) {
        if (view.palette() == Palette.COLOUR || colour == Colour.BLACK || colour == Colour.WHITE) {
            return CUBE_CORNERS[colour.code()];
        }
        return 232 + ((view.palette().rgb(colour) & 0xFF) - 3) / 10;
    }
}
