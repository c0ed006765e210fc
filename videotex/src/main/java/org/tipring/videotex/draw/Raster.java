package org.tipring.videotex.draw;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.tipring.videotex.screen.Cell;
import org.tipring.videotex.screen.Layout;
import org.tipring.videotex.screen.Position;
import org.tipring.videotex.screen.Screen;
import org.tipring.videotex.screen.Style;

/** A screen as coloured dots. */
public final class Raster {
    private final Layout layout;
    private final int[] pixels;

    private Raster(Screen screen, View view, Predicate<Style> hidden) {
        layout = screen.layout();
        pixels = new int[layout.width() * layout.height()];
        Map<Dots, boolean[]> shapes = new HashMap<>();
        for (int row = 0; row < layout.rows(); row++) {
            for (int column = 0; column < layout.columns(); column++) {
                Cell cell = screen.cell(row, column);
                int paper = view.palette().rgb(cell.style().paper());
                int ink = hidden.test(cell.style())
                        ? paper
                        : view.palette().rgb(cell.style().ink());
                boolean[] shape = shapes.computeIfAbsent(Dots.of(cell, layout), this::shape);
                for (int dot = 0; dot < shape.length; dot++) {
                    pixels[index(row, column, dot)] = shape[dot] ? ink : paper;
                }
            }
        }
    }

    /** Returns a still picture, in which all blinking text shows and the cursor does not. */
    public static Raster of(Screen screen, View view) {
        return new Raster(screen, view, view::hides);
    }

    /** Returns one moment of a moving picture. */
    public static Raster of(Screen screen, View view, Blink phase) {
        Raster raster = new Raster(screen, view, style -> view.hides(style) || phase.hides(style));
        screen.cursor().filter(cursor -> phase == Blink.ON).ifPresent(raster::drawCursor);
        return raster;
    }

    public int width() {
        return layout.width();
    }

    public int height() {
        return layout.height();
    }

    /** Returns a dot's colour as {@code 0xRRGGBB}. */
    public int rgb(int x, int y) {
        return pixels[y * width() + Objects.checkIndex(x, width())];
    }

    /** The cursor is a block of complementary colours in 40 columns on a Minitel, and otherwise an underline. */
    private void drawCursor(Position cursor) {
        int dots = layout.cellWidth() * layout.cellHeight();
        for (int dot = layout == Layout.MINITEL ? 0 : dots * 9 / 10; dot < dots; dot++) {
            pixels[index(cursor.row(), cursor.column(), dot)] ^= 0xFFFFFF;
        }
    }

    private int index(int row, int column, int dot) {
        int y = row * layout.cellHeight() + dot / layout.cellWidth();
        return y * width() + column * layout.cellWidth() + dot % layout.cellWidth();
    }

    private boolean[] shape(Dots dots) {
        boolean[] shape = new boolean[layout.cellWidth() * layout.cellHeight()];
        for (int dot = 0; dot < shape.length; dot++) {
            shape[dot] = dots.isInk(dot % layout.cellWidth(), dot / layout.cellWidth());
        }
        return shape;
    }
}
