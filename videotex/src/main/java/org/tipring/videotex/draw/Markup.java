package org.tipring.videotex.draw;

import java.util.HexFormat;
import java.util.List;
import org.tipring.videotex.screen.Cell;
import org.tipring.videotex.screen.Colour;
import org.tipring.videotex.screen.Glyph;

/** What SVG and HTML share. */
public final class Markup {
    private Markup() {}

    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(codePoint -> {
            switch (codePoint) {
                case '&', '<', '>', '"', '\'' ->
                    escaped.append("&#").append(codePoint).append(';');
                default -> escaped.appendCodePoint(Character.isISOControl(codePoint) ? ' ' : codePoint);
            }
        });
        return escaped.toString();
    }

    static String colour(Colour colour, View view) {
        return "#" + HexFormat.of().toHexDigits(view.palette().rgb(colour), 6);
    }

    /** Returns the letter that someone who selects a cell should get: a space for graphics and hidden text. */
    static String selectable(Cell cell, View view) {
        return cell.glyph() instanceof Glyph.Letter && !view.hides(cell.style()) ? cell.text() : " ";
    }

    /** Returns the column after the last one that has something to select. */
    static int selectableEnd(List<Cell> row, View view) {
        int end = row.size();
        while (end > 0 && selectable(row.get(end - 1), view).isBlank()) {
            end--;
        }
        return end;
    }
}
