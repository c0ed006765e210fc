package org.tipring.videotex.draw;

import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.tipring.core.Bytes;
import org.tipring.videotex.screen.Cell;
import org.tipring.videotex.screen.Colour;
import org.tipring.videotex.screen.Effect;
import org.tipring.videotex.screen.Layout;
import org.tipring.videotex.screen.Screen;
import org.tipring.videotex.screen.Style;

/** Draws a screen as SVG that needs no font and blinks. Invisible text lies over it, to be selected and searched. */
public final class Svg {
    private final Screen screen;
    private final Layout layout;
    private final View view;
    private final StringBuilder svg = new StringBuilder();

    private Svg(Screen screen, View view) {
        this.screen = screen;
        this.layout = screen.layout();
        this.view = view;
    }

    /** Returns a whole document, with each dot {@code scale} pixels a side. */
    public static String of(Screen screen, View view, int scale) {
        return of(screen, view, scale, Optional.empty());
    }

    /** Returns the same with a PNG over the whole screen, which is transparent but for the photographs. */
    public static String of(Screen screen, View view, int scale, Optional<Bytes> photos) {
        Svg drawing = new Svg(screen, view);
        drawing.picture(scale);
        photos.ifPresent(drawing::overlay);
        drawing.text();
        return drawing.svg + "</svg>\n";
    }

    static String withoutText(Screen screen, View view, int scale, Optional<Bytes> photos) {
        Svg drawing = new Svg(screen, view);
        drawing.picture(scale);
        photos.ifPresent(drawing::overlay);
        return drawing.svg + "</svg>\n";
    }

    private void picture(int scale) {
        line(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\""
                        + " shape-rendering=\"crispEdges\">",
                layout.width() * scale, layout.height() * scale, layout.width(), layout.height());
        long period = Blink.period(layout).toMillis();
        long onPercent = 100 * Blink.ON.length(layout).toMillis() / period;
        line("<style>@keyframes blink{%d%%{opacity:0}}", onPercent);
        line("@media (prefers-reduced-motion:no-preference){.blink{animation:blink %dms step-end infinite}", period);
        line(
                ".opposite{animation-delay:-%dms}}</style>",
                Blink.ON.length(layout).toMillis());
        line("<rect width=\"%d\" height=\"%d\"/>", layout.width(), layout.height());
        Map<Dots, String> shapes = new LinkedHashMap<>();
        for (int row = 0; row < layout.rows(); row++) {
            backgrounds(row);
            glyphs(row, shapes);
        }
        line("<defs>");
        shapes.forEach((dots, id) -> line("<path id=\"%s\" d=\"%s\"/>", id, path(dots)));
        line("</defs>");
    }

    private void overlay(Bytes png) {
        line(
                "<image width=\"%d\" height=\"%d\" href=\"data:image/png;base64,%s\"/>",
                layout.width(), layout.height(), Base64.getEncoder().encodeToString(png.toArray()));
    }

    private void backgrounds(int row) {
        int start = 0;
        for (int column = 1; column <= layout.columns(); column++) {
            Colour paper = screen.cell(row, start).style().paper();
            if (column == layout.columns() || screen.cell(row, column).style().paper() != paper) {
                if (paper != Colour.BLACK) {
                    line(
                            "<rect %s width=\"%d\" height=\"%d\" fill=\"%s\"/>",
                            place(row, start),
                            (column - start) * layout.cellWidth(),
                            layout.cellHeight(),
                            Markup.colour(paper, view));
                }
                start = column;
            }
        }
    }

    private void glyphs(int row, Map<Dots, String> shapes) {
        for (int column = 0; column < layout.columns(); column++) {
            Cell cell = screen.cell(row, column);
            Style style = cell.style();
            Dots dots = Dots.of(cell, layout);
            if (!dots.isEmpty() && !view.hides(style)) {
                String id = shapes.computeIfAbsent(dots, unused -> "g" + shapes.size());
                String phase = style.has(Effect.INVERSE) ? " class=\"blink opposite\"" : " class=\"blink\"";
                line(
                        "<use href=\"#%s\" %s fill=\"%s\"%s/>",
                        id,
                        place(row, column),
                        Markup.colour(style.ink(), view),
                        style.has(Effect.BLINKING) ? phase : "");
            }
        }
    }

    /** Returns a rectangle for each run of dots. */
    private String path(Dots dots) {
        StringBuilder path = new StringBuilder();
        for (int y = 0; y < layout.cellHeight(); y++) {
            int run = 0;
            for (int x = 0; x <= layout.cellWidth(); x++) {
                if (x < layout.cellWidth() && dots.isInk(x, y)) {
                    run++;
                } else if (run > 0) {
                    path.append("M" + x + " " + y + "h-" + run + "v1h" + run + "z");
                    run = 0;
                }
            }
        }
        return path.toString();
    }

    private void text() {
        line("<g font-family=\"monospace\" font-size=\"%d\" fill-opacity=\"0\">", layout.cellHeight());
        for (int row = 0; row < layout.rows(); row++) {
            List<Cell> cells = screen.rows().get(row);
            StringJoiner positions = new StringJoiner(" ");
            StringBuilder letters = new StringBuilder();
            int end = Markup.selectableEnd(cells, view);
            for (int column = 0; column < end; column++) {
                if (cells.get(column).part().across() == 0) {
                    positions.add(String.valueOf(column * layout.cellWidth()));
                    letters.append(Markup.selectable(cells.get(column), view));
                }
            }
            if (end > 0) {
                line(
                        "<text xml:space=\"preserve\" x=\"%s\" y=\"%d\">%s</text>",
                        positions, (10 * row + 8) * layout.cellHeight() / 10, Markup.escape(letters.toString()));
            }
        }
        line("</g>");
    }

    private String place(int row, int column) {
        return "x=\"" + column * layout.cellWidth() + "\" y=\"" + row * layout.cellHeight() + "\"";
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be this module's only dependency.
    private void line(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
