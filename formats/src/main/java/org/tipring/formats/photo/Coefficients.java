package org.tipring.formats.photo;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.tipring.formats.picture.Picture;

/** One component of a picture as quantised blocks of the DCT (T.81 A.3), each in zigzag order. */
final class Coefficients {
    private static final int SIDE = 8;

    /** The weights of red, green and blue in Y, Cb and Cr. */
    private static final double[][] WEIGHTS = {
        {0.299, 0.587, 0.114}, {-0.168736, -0.331264, 0.5}, {0.5, -0.418688, -0.081312}
    };

    /** Along the diagonals, alternately down and up (figure A.6). */
    private static final int[] ZIGZAG = IntStream.range(0, SIDE * SIDE)
            .boxed()
            .sorted(Comparator.<Integer>comparingInt(at -> at / SIDE + at % SIDE)
                    .thenComparingInt(at -> (at / SIDE + at % SIDE) % 2 == 1 ? at / SIDE : at % SIDE))
            .mapToInt(Integer::intValue)
            .toArray();

    /** By frequency, and then by place. */
    private static final double[] BASIS = IntStream.range(0, SIDE * SIDE)
            .mapToDouble(at -> (at < SIDE ? Math.sqrt(0.125) : 0.5)
                    * Math.cos((2 * (at % SIDE) + 1) * Math.floorDiv(at, SIDE) * Math.PI / 16))
            .toArray();

    private final int rows;
    private final int columns;
    private final int[][] blocks;

    /** Takes Y (0) whole, or Cb (1) or Cr (2) at half size. {@code steps} are in zigzag order. */
    Coefficients(Picture picture, int component, int[] steps) {
        Picture pixels =
                component == 0 ? picture : picture.resized((picture.width() + 1) / 2, (picture.height() + 1) / 2);
        rows = (pixels.height() + SIDE - 1) / SIDE;
        columns = (pixels.width() + SIDE - 1) / SIDE;
        blocks = new int[rows * columns][];
        for (int block = 0; block < blocks.length; block++) {
            double[] spectrum = transform(transform(samples(pixels, component, block)));
            blocks[block] = IntStream.range(0, spectrum.length)
                    .map(index -> (int) Math.round(spectrum[ZIGZAG[index]] / steps[index]))
                    .toArray();
        }
    }

    static int[] zigzag(int[] byRows) {
        return IntStream.of(ZIGZAG).map(at -> byRows[at]).toArray();
    }

    int rows() {
        return rows;
    }

    int columns() {
        return columns;
    }

    /** Beyond the picture's edge, the last block is repeated. */
    int get(int row, int column, int index) {
        return blocks[Math.min(row, rows - 1) * columns + Math.min(column, columns - 1)][index];
    }

    private double[] samples(Picture pixels, int component, int block) {
        double[] weights = WEIGHTS[component];
        double[] samples = new double[SIDE * SIDE];
        for (int at = 0; at < samples.length; at++) {
            int rgb = pixels.rgb(
                    Math.min(block % columns * SIDE + at % SIDE, pixels.width() - 1),
                    Math.min(block / columns * SIDE + at / SIDE, pixels.height() - 1));
            samples[at] = weights[0] * (rgb >> 16)
                    + weights[1] * (rgb >> 8 & 0xFF)
                    + weights[2] * (rgb & 0xFF)
                    - (component == 0 ? 128 : 0);
        }
        return samples;
    }

    /** Transforms each row into a column, so that doing it twice transforms both ways. */
    private static double[] transform(double[] block) {
        double[] result = new double[block.length];
        for (int at = 0; at < result.length; at++) {
            for (int place = 0; place < SIDE; place++) {
                result[at] += BASIS[at / SIDE * SIDE + place] * block[at % SIDE * SIDE + place];
            }
        }
        return result;
    }
}
