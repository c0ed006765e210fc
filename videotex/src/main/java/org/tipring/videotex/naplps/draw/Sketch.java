package org.tipring.videotex.naplps.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Draws for a text console, in half blocks of 24-bit colour. Small letters would be a blur at that size, so they are left
 * out of the picture and written over it as text.
 */
public final class Sketch implements Consumer<Drawing> {
    /** Letters at least this high are legible as a picture. */
    private static final double LARGE = 32.0 / Point.UNITS;

    private static final String CSI = "\u001B[";

    private final Raster raster = new Raster(Raster.VGA_WIDTH / 2, Raster.VGA_HEIGHT / 2);
    private final Transcript transcript = new Transcript();

    public Sketch() {}

    @Override
    public void accept(Drawing drawing) {
        transcript.accept(drawing);
        if (!(drawing instanceof Drawing.Letter letter) || letter.box().height() >= LARGE) {
            raster.accept(drawing);
        }
    }

    public Transcript transcript() {
        return transcript;
    }

    public void renewAllowance() {
        raster.renewAllowance();
    }

    /** Returns the rows, each of which leaves the console with no attribute set. */
    public List<String> rows(int columns, int rows) {
        int[] colours = raster.colours().steady();
        Transcript.@Nullable Phrase[] owners = new Transcript.Phrase[rows * columns];
        char[] text = new char[rows * columns];
        for (Transcript.Phrase phrase : transcript.phrases()) {
            Box box = phrase.box();
            int row = Math.max(0, Math.min(rows - 1, (int)
                    ((1 - (box.bottom() + box.top()) / 2 / Box.DISPLAY.top()) * rows)));
            String letters = phrase.text().replaceAll("\\p{M}", "");
            int column = Math.max(0, Math.min(columns - letters.length(), (int) Math.round(box.left() * columns)));
            for (int index = 0; index < Math.min(columns, letters.length()) && box.height() < LARGE; index++) {
                owners[row * columns + column + index] = phrase;
                text[row * columns + column + index] = letters.charAt(index);
            }
        }
        List<String> lines = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            StringBuilder line = new StringBuilder();
            String current = "";
            for (int column = 0; column < columns; column++) {
                Transcript.Phrase owner = owners[row * columns + column];
                String wanted = owner != null
                        ? rendition(colours[owner.colour()], mean(colours, column, columns, row, rows))
                        : rendition(
                                mean(colours, column, columns, 2 * row, 2 * rows),
                                mean(colours, column, columns, 2 * row + 1, 2 * rows));
                line.append(wanted.equals(current) ? "" : wanted)
                        .append(owner != null ? text[row * columns + column] : '▀');
                current = wanted;
            }
            lines.add(line + CSI + "0m");
        }
        return lines;
    }

    private int mean(int[] colours, int column, int columns, int row, int rows) {
        int left = column * raster.width() / columns;
        int top = row * raster.height() / rows;
        int width = Math.max(1, (column + 1) * raster.width() / columns - left);
        int count = width * Math.max(1, (row + 1) * raster.height() / rows - top);
        int mean = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int sum = 0;
            for (int index = 0; index < count; index++) {
                sum += colours[raster.address(left + index % width, top + index / width)] >> shift & 0xFF;
            }
            mean |= (sum / count) << shift;
        }
        return mean;
    }

    private static String rendition(int front, int back) {
        return CSI + "38;2;" + levels(front) + ";48;2;" + levels(back) + "m";
    }

    private static String levels(int rgb) {
        return (rgb >> 16) + ";" + (rgb >> 8 & 0xFF) + ";" + (rgb & 0xFF);
    }
}
