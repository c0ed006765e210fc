package org.tipring.videotex.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tipring.videotex.screen.Glyph;

/** Large letters made of mosaics, one block to each dot of the font. */
public final class Banner {
    /** How many rows of cells a banner takes. */
    public static final int ROWS = 3;

    private static final int SPACE_WIDTH = 2;

    private Banner() {}

    /** Returns rows of mosaics. Text that is too wide is set in narrower letters, and then cut off. */
    public static List<List<Glyph.Mosaic>> of(String text, int mostColumns) {
        List<Integer> wide = strips(text, false);
        List<Integer> strips = wide.size() <= 2 * mostColumns ? wide : strips(text, true);
        return IntStream.range(0, ROWS)
                .mapToObj(row -> IntStream.range(0, Math.min(mostColumns, strips.size() / 2))
                        .mapToObj(column ->
                                mosaic(strips.get(2 * column) >> (3 * row), strips.get(2 * column + 1) >> (3 * row)))
                        .toList())
                .toList();
    }

    /** Returns each column of dots, with the top one in bit 0. */
    private static List<Integer> strips(String text, boolean narrow) {
        List<Integer> strips = new ArrayList<>();
        for (int index = 0; index < text.length(); index++) {
            char letter = text.charAt(index);
            List<Integer> own = IntStream.range(0, Font.WIDTH)
                    .map(x -> IntStream.range(0, Font.HEIGHT)
                            .map(y -> Font.isInk(letter, x, y) ? 1 << y : 0)
                            .sum())
                    .filter(strip -> strip != 0)
                    .boxed()
                    .toList();
            if (narrow && own.size() == Font.WIDTH) {
                own = List.of(own.get(0), own.get(2) | (own.get(1) & own.get(3)), own.get(4));
            }
            strips.addAll(own);
            IntStream.range(0, own.isEmpty() ? SPACE_WIDTH : 1).forEach(gap -> strips.add(0));
        }
        return strips;
    }

    private static Glyph.Mosaic mosaic(int left, int right) {
        int blocks = 0;
        for (int down = 0; down < 3; down++) {
            blocks |= ((left >> down & 1) | (right >> down & 1) << 1) << (2 * down);
        }
        return new Glyph.Mosaic(blocks, false);
    }
}
