package org.tipring.formats.smgp;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tipring.formats.picture.Picture;
import org.tipring.gateway.Piece;
import org.tipring.gateway.smgp.extended.Stroke;

/**
 * Draws a chart of extended SMGP in black on white (clause 6.2.6.4). The text gives no screen size, so the picture is as
 * large as what is drawn. Its figures are lost: a candle's x and y are taken as the top left of its whole, and an
 * ellipse's as its centre. Letters come from this machine's fonts.
 */
public final class ChartCanvas {
    /** An origin, a position and a size each reach 255. */
    private static final int SIDE = 768;

    private static final int LEAST_WIDTH = 128;
    private static final int LEAST_HEIGHT = 64;
    private static final int ARROW = 4;
    private static final int DASHED = 1;
    private static final int FILLED = 2;

    private final BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_BYTE_BINARY);
    private final BufferedImage stencil = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_BYTE_BINARY);
    private int left;
    private int top;

    private ChartCanvas() {}

    public static Picture draw(List<Stroke> strokes) {
        ChartCanvas canvas = new ChartCanvas();
        strokes.forEach(canvas::apply);
        Rectangle inked = new Rectangle(LEAST_WIDTH, LEAST_HEIGHT);
        for (int at = 0; at < SIDE * SIDE; at++) {
            if (canvas.isInk(at % SIDE, at / SIDE)) {
                inked.add(at % SIDE + 1, at / SIDE + 1);
            }
        }
        return Picture.of(inked.width, inked.height, (x, y) -> canvas.isInk(x, y) ? 0 : 0xFFFFFF);
    }

    private boolean isInk(int x, int y) {
        return image.getRaster().getSample(x, y, 0) != 0;
    }

    /** Each stroke is drawn alone first, so that XOR flips a dot once however often the stroke passes over it. */
    private void apply(Stroke stroke) {
        switch (stroke.shape()) {
            case FORM, REFRESH -> {}
            case ORIGIN -> {
                left = stroke.get("x");
                top = stroke.get("y");
            }
            case CLEAR ->
                erase(
                        stroke.get("x0"),
                        stroke.get("y0"),
                        stroke.get("x1") - stroke.get("x0") + 1,
                        stroke.get("y1") - stroke.get("y0") + 1);
            default -> {
                if (stroke.shape() == Stroke.Shape.BITMAP && stroke.get("mode") == Stroke.OVERWRITE) {
                    erase(stroke.get("x"), stroke.get("y"), stroke.get("width"), stroke.get("height"));
                }
                Graphics2D pen = stencil.createGraphics();
                pen.translate(left, top);
                trace(stroke, pen);
                pen.dispose();
                byte[] drawn = dots(stencil);
                byte[] screen = dots(image);
                boolean flips = stroke.get("mode") == Stroke.XOR;
                for (int at = 0; at < drawn.length; at++) {
                    screen[at] = (byte) (flips ? screen[at] ^ drawn[at] : screen[at] | drawn[at]);
                }
                Arrays.fill(drawn, (byte) 0);
            }
        }
    }

    private static byte[] dots(BufferedImage of) {
        return ((DataBufferByte) of.getRaster().getDataBuffer()).getData();
    }

    private void erase(int x, int y, int width, int height) {
        Graphics2D pen = image.createGraphics();
        pen.setColor(Color.BLACK);
        pen.fillRect(left + x, top + y, width, height);
        pen.dispose();
    }

    private static void trace(Stroke stroke, Graphics2D pen) {
        int[] data = stroke.data().stream().toArray();
        switch (stroke.shape()) {
            case POINT -> pen.fillRect(stroke.get("x"), stroke.get("y"), 1, 1);
            case LINE -> line(stroke, pen);
            case RECTANGLE -> {
                Rectangle box = new Rectangle(
                        stroke.get("x"), stroke.get("y"), stroke.get("width") - 1, stroke.get("height") - 1);
                if ((stroke.get("style") & 0x10) != 0) {
                    pen.fill(box);
                }
                if (style(pen, stroke.get("style") & 3)) {
                    pen.draw(box);
                }
            }
            case CANDLES -> {
                for (int at = 0; at + 6 <= data.length; at += 6) {
                    int middle = data[at] + data[at + 2] / 2;
                    int body = data[at + 1] + data[at + 3];
                    pen.fillRect(middle, data[at + 1], 1, data[at + 3]);
                    pen.fillRect(middle, body + data[at + 4], 1, data[at + 5]);
                    outline(
                            pen,
                            new Rectangle(data[at], body, data[at + 2] - 1, Math.max(0, data[at + 4] - 1)),
                            stroke);
                }
            }
            case BITMAP -> {
                int width = stroke.get("width");
                IntStream.range(0, Math.min(8 * data.length, width * stroke.get("height")))
                        .filter(bit -> (data[bit / 8] << bit % 8 & 0x80) != 0)
                        .forEach(bit ->
                                pen.fillRect(stroke.get("x") + bit % width, stroke.get("y") + bit / width, 1, 1));
            }
            case SERIES -> {
                int[] across = IntStream.range(0, data.length)
                        .map(step -> stroke.get("x") + step)
                        .toArray();
                if (style(pen, stroke.get("style") == 0x55 ? DASHED : stroke.get("style"))) {
                    pen.drawPolyline(across, data, data.length);
                }
            }
            case ELLIPSE ->
                outline(
                        pen,
                        new Ellipse2D.Double(
                                stroke.get("x") - stroke.get("a"),
                                stroke.get("y") - stroke.get("b"),
                                2.0 * stroke.get("a"),
                                2.0 * stroke.get("b")),
                        stroke);
            case POLYGON -> {
                Polygon corners = new Polygon();
                IntStream.range(0, data.length / 2)
                        .forEach(corner -> corners.addPoint(data[2 * corner], data[2 * corner + 1]));
                outline(pen, corners, stroke);
            }
            default -> write(stroke, pen);
        }
    }

    private static void line(Stroke stroke, Graphics2D pen) {
        int style = stroke.get("style");
        if (style(pen, style & 3)) {
            pen.drawLine(stroke.get("x0"), stroke.get("y0"), stroke.get("x1"), stroke.get("y1"));
        }
        pen.setStroke(new BasicStroke());
        if ((style & 4) != 0) {
            arrow(pen, stroke.get("x1"), stroke.get("y1"), stroke.get("x0"), stroke.get("y0"));
        }
        if ((style & 8) != 0) {
            arrow(pen, stroke.get("x0"), stroke.get("y0"), stroke.get("x1"), stroke.get("y1"));
        }
    }

    private static void arrow(Graphics2D pen, int x, int y, int fromX, int fromY) {
        for (double spread : new double[] {-Math.PI / 6, Math.PI / 6}) {
            double angle = Math.atan2(fromY - y, fromX - x) + spread;
            pen.drawLine(
                    x, y, x + (int) Math.round(ARROW * Math.cos(angle)), y + (int) Math.round(ARROW * Math.sin(angle)));
        }
    }

    /** Tells whether there is a line to draw. */
    private static boolean style(Graphics2D pen, int style) {
        if (style == DASHED) {
            pen.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {2, 3}, 0));
        }
        return style != 0;
    }

    private static void outline(Graphics2D pen, Shape shape, Stroke stroke) {
        pen.draw(shape);
        if (stroke.get("style") == FILLED) {
            pen.fill(shape);
        }
    }

    private static void write(Stroke stroke, Graphics2D pen) {
        int size = List.of(12, 16, 9, 12).get(stroke.get("style") >> 1 & 3);
        boolean vertical = (stroke.get("style") & 1) != 0;
        int x = stroke.get("x");
        int y = stroke.get("y");
        for (int letter : stroke.data().toText(Piece.GB18030).codePoints().toArray()) {
            int width = letter < 0x80 ? size * 3 / 5 : size;
            try {
                pen.setFont(new Font(Font.MONOSPACED, Font.PLAIN, size));
                pen.drawString(Character.toString(letter), x, y + size - 2);
            } catch (RuntimeException | InternalError | LinkageError noFonts) {
                pen.drawRect(x, y + 1, width - 2, size - 3);
            }
            x += vertical ? 0 : width;
            y += vertical ? size : 0;
        }
    }
}
