package org.tipring.exchange.videotex;

import java.util.List;
import java.util.stream.IntStream;
import org.tipring.videotex.Service;
import org.tipring.videotex.compose.PageBuilder;
import org.tipring.videotex.draw.Banner;
import org.tipring.videotex.screen.Colour;
import org.tipring.videotex.screen.Effect;
import org.tipring.videotex.screen.Glyph;
import org.tipring.videotex.screen.Size;

/** The look of the demonstration's pages, on either system. */
record DemoArt(Service system) {
    private static final List<Colour> BARS =
            List.of(Colour.WHITE, Colour.YELLOW, Colour.CYAN, Colour.GREEN, Colour.MAGENTA, Colour.RED, Colour.BLUE);
    private static final Glyph.Mosaic FULL = new Glyph.Mosaic(Glyph.Mosaic.FULL, false);
    private static final Glyph.Mosaic THIN = new Glyph.Mosaic(0b001100, false);

    /** Returns the name in large letters, above a carrier that shifts its frequency. */
    PageBuilder masthead() {
        PageBuilder page = new PageBuilder(system)
                .band(1, 5, Colour.BLUE)
                .paper(Colour.BLUE)
                .ink(Colour.YELLOW);
        List<List<Glyph.Mosaic>> letters = Banner.of("TIPRING", 34);
        for (int row = 0; row < letters.size(); row++) {
            page.at(2 + row, (42 - letters.get(row).size()) / 2);
            letters.get(row).forEach(mosaic -> page.mosaic(mosaic, 1));
        }
        page.plain().ink(Colour.CYAN);
        for (int row = 0; row < 2; row++) {
            page.at(6 + row, 1);
            for (int column = 1; column < 40; column++) {
                page.mosaic(wave(row, column), 1);
            }
        }
        return page.plain();
    }

    PageBuilder titled(String title) {
        return new PageBuilder(system)
                .band(1, 2, Colour.BLUE)
                .at(2, 4)
                .paper(Colour.BLUE)
                .ink(Colour.YELLOW)
                .size(Size.DOUBLE_HEIGHT)
                .text(title)
                .plain();
    }

    void choice(PageBuilder page, int row, int digit, String label) {
        page.plain()
                .at(row, 4)
                .ink(Colour.YELLOW)
                .text(Integer.toString(digit))
                .at(row, 7)
                .ink(Colour.WHITE)
                .text(label);
    }

    /** Ends a page with what a key does, naming it as each system does. */
    PageBuilder footer(PageBuilder page, String action, String minitelKey, String prestelKeys) {
        page.plain().at(21, 1).ink(Colour.BLUE).mosaic(THIN, 39).ink(Colour.GREEN);
        String key = system == Service.MINITEL ? " " + minitelKey + " " : prestelKeys;
        page.at(22, 38 - key.length() - action.length()).text(action).at(22, 39 - key.length());
        return (system == Service.MINITEL ? page.with(Effect.INVERSE) : page.ink(Colour.WHITE))
                .text(key)
                .plain();
    }

    PageBuilder testCard() {
        PageBuilder page = titled("Test card");
        for (int row = 4; row < 11; row++) {
            page.at(row, 3);
            BARS.forEach(colour ->
                    page.ink(colour).mosaic(new Glyph.Mosaic(0, false), 1).mosaic(FULL, 4));
        }
        page.plain().at(12, 4).text("ABCDEFGHIJKLMNOPQRSTUVWXYZ 012345");
        page.at(13, 4).ink(Colour.CYAN).text("abcdefghijklmnopqrstuvwxyz 6789£½");
        page.at(16, 4)
                .ink(Colour.GREEN)
                .size(Size.DOUBLE_HEIGHT)
                .text("Double height")
                .plain();
        page.at(15, 22)
                .ink(Colour.MAGENTA)
                .with(Effect.BLINKING)
                .text("Flashing")
                .plain();
        page.at(18, 4).ink(Colour.YELLOW);
        IntStream.range(0, 32).forEach(blocks -> page.mosaic(new Glyph.Mosaic(blocks + 16, false), 1));
        page.at(19, 4).ink(Colour.RED).mosaic(new Glyph.Mosaic(Glyph.Mosaic.FULL, true), 32);
        return page.plain();
    }

    private static Glyph.Mosaic wave(int row, int column) {
        int blocks = 0;
        for (int across = 0; across < 2; across++) {
            int x = 2 * column + across;
            int from = height(x);
            int to = height(x + 1);
            for (int down = 0; down < 3; down++) {
                int y = 3 * row + down;
                blocks |=
                        y == from || (y > Math.min(from, to) && y < Math.max(from, to)) ? 1 << (2 * down + across) : 0;
            }
        }
        return new Glyph.Mosaic(blocks, false);
    }

    /** Slow, fast and slow again, with no jump in phase. */
    private static int height(int x) {
        double cycles = x / 16.0 + Math.max(0, Math.min(x, 56) - 24) / 16.0;
        return (int) Math.round(3 + 2 * Math.sin(2 * Math.PI * cycles));
    }
}
