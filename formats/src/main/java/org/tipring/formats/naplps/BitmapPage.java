package org.tipring.formats.naplps;

import java.util.stream.IntStream;
import org.tipring.core.Bytes;
import org.tipring.formats.picture.Picture;
import org.tipring.videotex.naplps.NaplpsBuilder;

/** Makes a page of a picture: one INCREMENTAL POINT in 16 colours, as large as fits, in the middle of the screen. */
public final class BitmapPage {
    /** A field as wide as the whole screen cannot be coded. */
    private static final int WIDTH = 254;

    private static final int HEIGHT = 200;

    private BitmapPage() {}

    /** A small picture keeps its pixels, each as a pel of whole units. Dithering suits photographs. */
    public static Bytes of(Picture picture, boolean dither) {
        double fit = Math.min((double) WIDTH / picture.width(), (double) HEIGHT / picture.height());
        int pel = Math.max(1, (int) fit);
        Picture pels = fit >= 1
                ? picture
                : picture.resized(Math.max(1, (int) Math.round(picture.width() * fit)), Math.max(1, (int)
                        Math.round(picture.height() * fit)));
        int columns = pels.width();
        int rows = pels.height();
        int[] colours = IntStream.range(0, columns * rows)
                .map(index -> pels.rgb(index % columns, index / columns))
                .toArray();
        Palette palette = new Palette(IntStream.of(colours));
        int[] addresses = new int[colours.length];
        for (int index = 0; index < colours.length; index++) {
            addresses[index] = palette.nearest(colours[index]);
            if (dither) {
                diffuse(colours, index, columns, palette.rgb(addresses[index]));
            }
        }
        NaplpsBuilder page = new NaplpsBuilder().reset();
        palette.define(page);
        int left = (WIDTH + 2 - columns * pel) / 2;
        int top = (HEIGHT + rows * pel) / 2;
        return page.pel(pel, pel)
                .bitmap(left, top, columns, rows, (x, y) -> addresses[y * columns + x])
                .toBytes();
    }

    /** Shares a pel's error among the neighbours still to come, by the weights of Floyd and Steinberg. */
    private static void diffuse(int[] colours, int index, int columns, int chosen) {
        int[][] neighbours = {{1, 0, 7}, {-1, 1, 3}, {0, 1, 5}, {1, 1, 1}};
        for (int[] neighbour : neighbours) {
            int column = index % columns + neighbour[0];
            int at = index + neighbour[0] + neighbour[1] * columns;
            if (column < 0 || column >= columns || at >= colours.length) {
                continue;
            }
            int rgb = 0;
            for (int shift = 0; shift < 24; shift += 8) {
                int error = Palette.level(colours[index], shift) - Palette.level(chosen, shift);
                rgb |= Math.max(0, Math.min(0xFF, Palette.level(colours[at], shift) + error * neighbour[2] / 16))
                        << shift;
            }
            colours[at] = rgb;
        }
    }
}
