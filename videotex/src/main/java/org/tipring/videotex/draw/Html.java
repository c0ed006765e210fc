package org.tipring.videotex.draw;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.videotex.screen.Cell;
import org.tipring.videotex.screen.Layout;
import org.tipring.videotex.screen.Screen;

/** Draws a screen as a web page with no script and no outside file: a picture, with its text laid over it unseen. */
public final class Html {
    private Html() {}

    /** Returns a whole document, with each dot {@code scale} pixels a side. */
    public static String of(Screen screen, View view, int scale, String title) {
        return of(screen, view, scale, title, Optional.empty());
    }

    /** Returns the same with a PNG over the whole screen, which is transparent but for the photographs. */
    public static String of(Screen screen, View view, int scale, String title, Optional<Bytes> photos) {
        Layout layout = screen.layout();
        StringBuilder text = new StringBuilder();
        screen.rows().forEach(row -> text.append(line(row, view)).append('\n'));
        return String.format(
                Locale.ROOT,
                """
            <!DOCTYPE html>
            <html>
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <title>%s</title>
            <style>
            body{margin:2em 0;background:#222}
            main{position:relative;width:%dpx;margin:auto;border:16px solid #000;--cell:%dpx}
            main svg{display:block}
            pre{position:absolute;inset:0;margin:0;color:transparent;font:var(--cell)/%dpx monospace;
              letter-spacing:calc(var(--cell) - 1ch)}
            pre span{letter-spacing:calc(2 * var(--cell) - 1ch)}
            pre::selection,pre ::selection{color:transparent;background:#48f8}
            </style>
            </head>
            <body>
            <main>
            %s<pre>
            %s</pre>
            </main>
            </body>
            </html>
            """,
                Markup.escape(title),
                layout.width() * scale,
                layout.cellWidth() * scale,
                layout.cellHeight() * scale,
                Svg.withoutText(screen, view, scale, photos),
                text);
    }

    /** A wide letter is one character with more space after it, so that a word is copied and found whole. */
    private static String line(List<Cell> row, View view) {
        StringBuilder line = new StringBuilder();
        int end = Markup.selectableEnd(row, view);
        int column = 0;
        while (column < end) {
            Cell cell = row.get(column);
            String letter = Markup.escape(Markup.selectable(cell, view));
            line.append(cell.part().isLeftHalf() ? "<span>" + letter + "</span>" : letter);
            column += cell.part().isLeftHalf() ? 2 : 1;
        }
        return line.toString().replace("</span><span>", "");
    }
}
