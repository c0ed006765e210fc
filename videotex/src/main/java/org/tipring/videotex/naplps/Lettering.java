package org.tipring.videotex.naplps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tipring.videotex.naplps.code.GraphicSet;
import org.tipring.videotex.naplps.code.Repertoire;
import org.tipring.videotex.naplps.code.Token;
import org.tipring.videotex.naplps.draw.Box;
import org.tipring.videotex.naplps.draw.Drawing;
import org.tipring.videotex.naplps.draw.Point;
import org.tipring.videotex.naplps.draw.Raster;
import org.tipring.videotex.naplps.draw.Stencil;

/** Draws one character in its field: a letter, a mosaic or a DRCS character (X3.110 5.1 to 5.6). */
final class Lettering {
    /** The font's grid and pen, as shares of the field. They leave the gaps that the period's decoders left. */
    private static final Point GRID = new Point(0.061, 0.0488);

    private static final Point PEN = new Point(0.119, 0.072);

    /** How much finer than a VGA's pixels the hole is that a reversed character leaves. */
    private static final int REVERSED_FINENESS = 2;

    /** A spacing character, with the nonspacing marks that came before it. */
    record Cluster(List<Token.Graphic> marks, Token.Graphic base) {
        int widthClass() {
            return marks.stream().mapToInt(Widths::classOf).reduce(Widths.classOf(base), Math::max);
        }
    }

    private final Output output;
    private final Colours colours;
    private final Pen pen;
    private final Map<Integer, Stencil> redefined = new HashMap<>();
    private boolean reversed;
    private boolean underlined;

    Lettering(Output output, Colours colours, Pen pen) {
        this.output = output;
        this.colours = colours;
        this.pen = pen;
    }

    void reverse(boolean on) {
        reversed = on;
    }

    void underline(boolean on) {
        underlined = on;
    }

    void define(int code, Stencil shape) {
        redefined.put(code, shape);
    }

    void clearDefinitions() {
        redefined.clear();
    }

    /** Returns a letter with none of the attributes in force. */
    static Drawing plain(Cluster cluster, TextStyle style, Point origin, int colour) {
        return letter(cluster, new Frame(style, origin), colour);
    }

    void draw(Cluster cluster, TextStyle style, Point origin) {
        Box field = style.field(origin);
        if (reversed && !colours.hasBackground()) {
            cutOut(cluster, style, origin);
            return;
        }
        if (colours.hasBackground()) {
            output.draw(new Drawing.Block(field, reversed ? colours.drawing() : colours.background()));
        }
        shapes(cluster, new Frame(style, origin), reversed ? colours.background() : colours.drawing())
                .forEach(output::draw);
    }

    /** With no background colour, reverse video paints around the shape and leaves the shape alone (6.2.7.4). */
    private void cutOut(Cluster cluster, TextStyle style, Point origin) {
        Box field = style.field(origin);
        if (field.isEmpty()) {
            return;
        }
        Raster hole = Output.storageFor(field.size(), field, REVERSED_FINENESS);
        output.spendOn(2 * hole.width() * hole.height());
        for (Drawing shape : shapes(cluster, new Frame(style, origin), 1)) {
            hole.accept(shape);
            if (shape instanceof Drawing.Letter letter) {
                output.draw(
                        new Drawing.Letter(letter.text(), letter.box(), List.of(), letter.pen(), colours.drawing()));
            }
        }
        output.draw(new Drawing.Stamp(field, Stencil.of(hole).inverted(), colours.drawing()));
    }

    private List<Drawing> shapes(Cluster cluster, Frame frame, int colour) {
        List<Drawing> shapes = new ArrayList<>();
        Token.Graphic base = cluster.base();
        if (base.set() == GraphicSet.MOSAIC) {
            mosaic(base.code(), frame, colour, shapes);
            return shapes;
        }
        if (base.set() == GraphicSet.DRCS) {
            Stencil shape = output.fit(
                    redefined.getOrDefault(base.code(), Stencil.BLANK),
                    frame.style().size());
            shapes.add(new Drawing.Stamp(
                    frame.box(0, 0, 1, 1), shape.turned(frame.style().rotation()), colour));
        } else {
            shapes.add(letter(cluster, frame, colour));
            spanning(Repertoire.character(base), frame, colour, shapes);
        }
        if (underlined) {
            double thickness = Math.abs(pen.pel().y() / frame.style().size().y());
            Box line = frame.box(0, 0, 1, thickness < 1 ? thickness : 1);
            shapes.add(
                    thickness > 0
                            ? new Drawing.Block(line, colour)
                            : new Drawing.Stroke(List.of(List.of(frame.at(0, 0), frame.at(1, 0))), Point.ZERO, colour));
        }
        return shapes;
    }

    private static Drawing.Letter letter(Cluster cluster, Frame frame, int colour) {
        TextStyle style = frame.style();
        double width = Math.abs(style.size().x());
        double room = style.isProportional() && width > 0 ? Widths.advance(cluster.widthClass(), width) / width : 1;
        // The glyph stands in the middle of what is left when the gap after the widest letter has been taken away.
        double middle = Math.max(0, room - (1 - Font.SPAN * GRID.x())) / 2;
        Box box = frame.box(0, 0, room, 1);
        char character = Repertoire.character(cluster.base());
        boolean accented = cluster.marks().stream().anyMatch(mark -> isAbove(Font.glyph(Repertoire.character(mark))));
        Font.Glyph glyph = Font.glyph(accented && character == 'i' ? 'ı' : character);
        // A tall letter is lowered to the height of small ones, to leave room for its accent within the field.
        double squash = accented && glyph.top() > Font.X_HEIGHT ? 0.75 : 1;
        // In a narrow field, the bars of a letter are no heavier than its stems.
        double penHeight = style.size().y() == 0
                ? 0
                : Math.min(PEN.y(), PEN.x() * width / Math.abs(style.size().y()));
        List<List<Point>> strokes = new ArrayList<>();
        place(glyph, middle, squash, frame, box.origin(), strokes);
        cluster.marks()
                .forEach(
                        mark -> place(Font.glyph(Repertoire.character(mark)), middle, 1, frame, box.origin(), strokes));
        return new Drawing.Letter(
                Repertoire.compose(cluster.marks(), cluster.base()),
                box,
                strokes,
                frame.box(0, 0, PEN.x(), penHeight).size(),
                colour);
    }

    private static boolean isAbove(Font.Glyph mark) {
        return mark.bottom() > Font.X_HEIGHT;
    }

    private static void place(
            Font.Glyph glyph, double middle, double squash, Frame frame, Point origin, List<List<Point>> strokes) {
        double scale = glyph.width() == 0 ? 0 : Math.min(GRID.x(), 2 * middle / glyph.width());
        double left = middle - scale * glyph.width() / 2;
        for (List<Point> stroke : glyph.strokes()) {
            List<Point> placed = new ArrayList<>(stroke.size());
            for (Point point : stroke) {
                double x = left + scale * point.x();
                double y = GRID.y() * (4 + squash * (point.y() - 4));
                placed.add(frame.box(x, y, x + PEN.x(), y + PEN.y()).origin().minus(origin));
            }
            strokes.add(placed);
        }
    }

    /** Adds the characters that reach the edges of the field, so that they join their neighbours (Figure 8). */
    private static void spanning(char character, Frame frame, int colour, List<Drawing> shapes) {
        if (character == '─' || character == '┼') {
            shapes.add(new Drawing.Block(frame.box(0, 0.5 - PEN.y() / 2, 1, 0.5 + PEN.y() / 2), colour));
        }
        if (character == '│' || character == '┼') {
            shapes.add(new Drawing.Block(frame.box(0.5 - PEN.x() / 2, 0, 0.5 + PEN.x() / 2, 1), colour));
        }
        double side = PEN.x();
        List<Point> outline = switch (character) {
            case '╱' -> List.of(frame.at(0, 0), frame.at(side, 0), frame.at(1, 1), frame.at(1 - side, 1));
            case '╲' -> List.of(frame.at(1, 0), frame.at(1 - side, 0), frame.at(0, 1), frame.at(side, 1));
            case '◢' -> List.of(frame.at(0, 0), frame.at(1, 0), frame.at(1, 1));
            case '◣' -> List.of(frame.at(0, 0), frame.at(1, 0), frame.at(0, 1));
            default -> List.of();
        };
        if (!outline.isEmpty()) {
            shapes.add(new Drawing.Fill(outline, Point.ZERO, colour, Optional.empty()));
        }
    }

    /** Bits 1 to 5 and 7 are the elements, from the top left. Underlining takes a pel from each (5.4). */
    private void mosaic(int code, Frame frame, int colour, List<Drawing> shapes) {
        int elements = code == 0x5F ? 0x3F : (code & 0x20) == 0 ? 0 : (code & 0x1F) | (code & 0x40) >> 1;
        Point size = frame.style().size();
        double width = 1.0 / 2 - (underlined ? Math.abs(pen.pel().x() / size.x()) : 0);
        double height = 1.0 / 3 - (underlined ? Math.abs(pen.pel().y() / size.y()) : 0);
        for (int element = 0; element < 6 && width > 0 && height > 0; element++) {
            int row = 2 - element / 2;
            double left = element % 2 / 2.0;
            if ((elements >> element & 1) != 0) {
                shapes.add(new Drawing.Block(frame.box(left, row / 3.0, left + width, row / 3.0 + height), colour));
            }
        }
    }

    /** Maps shares of an upright field's width and height to the screen, through reflection and rotation. */
    private record Frame(TextStyle style, Point origin) {
        Point at(double x, double y) {
            Point size = style.size();
            Point upright = new Point(size.x() * (size.x() < 0 ? x - 1 : x), size.y() * (size.y() < 0 ? y - 1 : y));
            return origin.plus(upright.turned(style.rotation()));
        }

        Box box(double left, double bottom, double right, double top) {
            Point corner = at(left, bottom);
            return Box.of(corner, at(right, top).minus(corner));
        }
    }
}
