package org.tipring.videotex.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.tipring.videotex.draw.Palette;
import org.tipring.videotex.screen.Cell;
import org.tipring.videotex.screen.Colour;
import org.tipring.videotex.screen.Glyph;
import org.tipring.videotex.screen.Style;

/**
 * Turns a picture into mosaics, each cell in the two colours that suit its six blocks best.
 *
 * @param palette what the colours will look like; for a grey screen a photograph gets eight even steps of brightness
 * @param dithered whether each block's error is passed to its neighbours, which suits photographs and spoils drawings
 */
public record MosaicArt(Palette palette, boolean dithered) {
    private static final int BLOCKS = 6;

    /** How much red, green and blue count towards brightness (ITU-R BT.601). */
    private static final double[] LUMA = {0.299, 0.587, 0.114};

    /** Eight colours are so far apart that passing on the whole error drowns the picture in speckle. */
    private static final double DIFFUSED = 0.75;

    /** Returns rows of cells. {@code rgb} is asked for two points across and three down for each. */
    public List<List<Cell>> cells(int columns, int rows, IntBinaryOperator rgb) {
        double[][][] points = new double[3 * rows + 1][2 * columns + 1][3];
        for (int y = 0; y < 3 * rows; y++) {
            for (int x = 0; x < 2 * columns; x++) {
                points[y][x] = channels(rgb.applyAsInt(x, y));
            }
        }
        List<List<Cell>> art = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            List<Cell> line = new ArrayList<>();
            Style last = Style.PLAIN;
            for (int column = 0; column < columns; column++) {
                Cell cell = cell(points, 2 * column, 3 * row, last);
                line.add(cell);
                last = cell.style();
            }
            art.add(line);
        }
        return art;
    }

    private Cell cell(double[][][] points, int left, int top, Style last) {
        Style style = bestPair(points, left, top, last);
        int blocks = 0;
        for (int block = 0; block < BLOCKS; block++) {
            int x = left + block % 2;
            int y = top + block / 2;
            boolean inked = distance(points[y][x], style.foreground()) < distance(points[y][x], style.background());
            blocks |= inked ? 1 << block : 0;
            if (dithered) {
                diffuse(points, x, y, inked ? style.foreground() : style.background());
            }
        }
        return Cell.of(new Glyph.Mosaic(blocks, false), style);
    }

    /** Of pairs that are equally good it takes the one most like the last, since each change costs two bytes. */
    private Style bestPair(double[][][] points, int left, int top, Style last) {
        Style best = last;
        double least = Double.MAX_VALUE;
        for (Colour foreground : Colour.values()) {
            for (Colour background : Colour.values()) {
                double error = (foreground == last.foreground() ? 0 : 1) + (background == last.background() ? 0 : 1);
                for (int block = 0; block < BLOCKS; block++) {
                    double[] point = points[top + block / 2][left + block % 2];
                    error += Math.min(distance(point, foreground), distance(point, background));
                }
                if (error < least) {
                    least = error;
                    best = Style.of(foreground, background);
                }
            }
        }
        return best;
    }

    private void diffuse(double[][][] points, int x, int y, Colour shown) {
        double[] actual = channels(palette.rgb(shown));
        for (int channel = 0; channel < actual.length; channel++) {
            double error = DIFFUSED * (points[y][x][channel] - actual[channel]);
            points[y][x + 1][channel] += error / 2;
            points[y + 1][x][channel] += error / 2;
        }
    }

    private double distance(double[] point, Colour colour) {
        int rgb = palette.rgb(colour);
        double sum = 0;
        for (int channel = 0; channel < point.length; channel++) {
            double difference = point[channel] - (rgb >> (16 - 8 * channel) & 0xFF);
            sum += LUMA[channel] * difference * difference;
        }
        return sum;
    }

    private double[] channels(int rgb) {
        double[] colour = {rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF};
        double luma = LUMA[0] * colour[0] + LUMA[1] * colour[1] + LUMA[2] * colour[2];
        return palette == Palette.GREY ? new double[] {luma, luma, luma} : colour;
    }
}
