package org.tipring.videotex.naplps;

import java.time.Duration;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.naplps.code.CodeExtension;
import org.tipring.videotex.naplps.code.Coder;
import org.tipring.videotex.naplps.code.ColourValue;
import org.tipring.videotex.naplps.code.Control;
import org.tipring.videotex.naplps.code.Domain;
import org.tipring.videotex.naplps.code.GraphicSet;
import org.tipring.videotex.naplps.code.Opcode;
import org.tipring.videotex.naplps.code.Repertoire;
import org.tipring.videotex.naplps.draw.Blink;
import org.tipring.videotex.naplps.draw.Point;

/**
 * Writes a page in 7-bit code, which every terminal and line takes. Lengths are in 256ths of the screen's width, from
 * the lower left; x must be less than 256, and 200 is the top. Colours are the 16 addresses of the colour map, of which
 * 0 begins black and 7 white. What cannot be coded is refused with {@link IllegalArgumentException}.
 */
public final class NaplpsBuilder {
    /** The colour map of the service reference model has this many entries. */
    public static final int COLOURS = 16;

    private static final int LONGEST_TENTHS = 0x3F;

    private final Coder coder = new Coder(CodeExtension.DEFAULT, false);
    private final Domain domain;
    private Point pel = Point.ZERO;
    private TextStyle style = TextStyle.DEFAULT;

    /** Begins with NSR, which restores the default attributes and leaves the screen and the colour map alone. */
    public NaplpsBuilder() {
        this(Domain.DEFAULT);
    }

    /** The domain sets the precision: three bytes give whole units, and four give eighths. */
    public NaplpsBuilder(Domain domain) {
        this.domain = domain;
        coder.control(Control.NSR, 0x40, 0x40);
        if (!domain.equals(Domain.DEFAULT)) {
            writeDomain();
        }
    }

    /** Clears the screen to black, restores the default colour map, and forgets all blinks, fields and definitions. */
    public NaplpsBuilder reset() {
        pel = Point.ZERO;
        style = TextStyle.DEFAULT;
        return write(Opcode.RESET, fixed(0x3E, 0x3F));
    }

    /** Loads an entry with {@code 0xRRGGBB}, and selects it. Three bytes of precision keep six bits of each primary. */
    public NaplpsBuilder define(int colour, int rgb) {
        return ink(colour)
                .write(
                        Opcode.SET_COLOR,
                        ColourValue.of(rgb, domain.multiLength()).pack());
    }

    /** Draws in a colour, over whatever is there. */
    public NaplpsBuilder ink(int colour) {
        return write(Opcode.SELECT_COLOR, domain.packAddress(colour));
    }

    /** Draws in a colour, with another behind text and in the gaps of textures. */
    public NaplpsBuilder ink(int colour, int background) {
        if (colour == background) {
            ink(colour);
        }
        return write(Opcode.SELECT_COLOR, domain.packAddress(colour), domain.packAddress(background));
    }

    /** Paints the whole screen in the drawing colour. */
    public NaplpsBuilder wash() {
        return write(Opcode.RESET, fixed(0x10));
    }

    /** Sets the brush with which lines and outlines are drawn, and the pitch of textures. */
    public NaplpsBuilder pel(double width, double height) {
        pel = Point.ofUnits(width, height);
        return writeDomain();
    }

    public NaplpsBuilder texture(LineTexture line, FillTexture fill) {
        return write(Opcode.TEXTURE, fixed(TextStyle.code(fill) << 3 | TextStyle.code(line)));
    }

    public NaplpsBuilder dot(double x, double y) {
        return write(Opcode.POINT_ABS, at(x, y));
    }

    /** Draws lines through some points, given as x and y in turn. */
    public NaplpsBuilder line(double... coordinates) {
        Bytes path = path(coordinates);
        return write(Opcode.POINT_SET_ABS, path.slice(0, domain.multiLength()))
                .write(Opcode.LINE_REL, path.slice(domain.multiLength(), path.length()));
    }

    /** Fills the polygon with some corners, given as x and y in turn. */
    public NaplpsBuilder polygon(double... coordinates) {
        if (coordinates.length > 2 * Decoder.MAX_VERTICES) {
            throw new IllegalArgumentException("a polygon has at most " + Decoder.MAX_VERTICES + " corners");
        }
        return write(Opcode.SET_POLY_FILLED, path(coordinates));
    }

    public NaplpsBuilder rectangle(double x, double y, double width, double height) {
        return write(Opcode.SET_RECT_FILLED, at(x, y), at(width, height));
    }

    public NaplpsBuilder frame(double x, double y, double width, double height) {
        return write(Opcode.SET_RECT, at(x, y), at(width, height));
    }

    public NaplpsBuilder disc(double x, double y, double radius) {
        return write(Opcode.SET_ARC_FILLED, path(x - radius, y, x + radius, y));
    }

    /** Draws the arc through three points, given as x and y in turn; two give the circle on that diameter. */
    public NaplpsBuilder arc(double... coordinates) {
        return write(Opcode.SET_ARC, path(coordinates));
    }

    /** Fills between such an arc and its chord. */
    public NaplpsBuilder segment(double... coordinates) {
        return write(Opcode.SET_ARC_FILLED, path(coordinates));
    }

    /** Sets the size of the character field, with proportional spacing. */
    public NaplpsBuilder font(double width, double height) {
        return style(
                TextStyle.DEFAULT.withSize(Point.ofUnits(width, height)).withSpacing(TextStyle.Spacing.PROPORTIONAL));
    }

    public NaplpsBuilder style(TextStyle newStyle) {
        style = newStyle;
        return write(Opcode.TEXT, newStyle.fixedOperands(), domain.pack(newStyle.size()));
    }

    /** Returns how far some text moves the cursor in the current style. */
    public double widthOf(String text) {
        return Point.UNITS
                * Repertoire.encode(text).stream()
                        .filter(code -> !Repertoire.isMark(code))
                        .mapToDouble(code -> style.advance(Widths.classOf(code)).length())
                        .sum();
    }

    public NaplpsBuilder moveTo(double x, double y) {
        return write(Opcode.POINT_SET_ABS, at(x, y));
    }

    /** Writes text whose first character field has its lower left corner at a point. */
    public NaplpsBuilder text(double x, double y, String text) {
        return moveTo(x, y).text(text);
    }

    /** Writes text at the cursor. A line feed begins a new line, and what NAPLPS lacks becomes a question mark. */
    public NaplpsBuilder text(String text) {
        String[] lines = text.split("\\R", -1);
        for (int index = 0; index < lines.length; index++) {
            if (index > 0) {
                coder.control(Control.APR).control(Control.APD);
            }
            coder.text(lines[index]);
        }
        return this;
    }

    /** Writes a mosaic at the cursor. Bits 0 to 5 are its elements, from the top left to the bottom right. */
    public NaplpsBuilder mosaic(int elements) {
        coder.graphic(GraphicSet.MOSAIC, 0x20 | (elements & 0x1F) | (elements & 0x20) << 1);
        return this;
    }

    /** Sets the active field, within which text wraps and scrolls, and which {@link Control#UNPROTECT} opens for typing. */
    public NaplpsBuilder field(double x, double y, double width, double height) {
        return write(Opcode.FIELD, at(x, y), at(width, height));
    }

    /** Draws rows of pels downwards from an upper left corner. {@code colours} takes a column and a row. */
    public NaplpsBuilder bitmap(double left, double top, int columns, int rows, IntBinaryOperator colours) {
        Point brush = pel;
        Point size = pel.x() == 0 || pel.y() == 0 ? new Point(1, 1) : pel.abs().times(Point.UNITS);
        ByteWriter data = new ByteWriter().bytes(fixed(Colours.ADDRESS_BITS));
        for (int row = 0; row < rows; row++) {
            int bits = 0;
            int count = 0;
            for (int column = 0; column < columns; column++) {
                bits = bits << Colours.ADDRESS_BITS | Objects.checkIndex(colours.applyAsInt(column, row), COLOURS);
                count += Colours.ADDRESS_BITS;
                if (count >= 6) {
                    count -= 6;
                    data.u8(0x40 | (bits >> count & 0x3F));
                }
            }
            if (count > 0) {
                data.u8(0x40 | (bits << (6 - count) & 0x3F));
            }
        }
        pel(size.x(), -size.y()).field(left, top, columns * size.x(), -rows * size.y());
        write(Opcode.INCR_POINT, data.toBytes()).write(Opcode.FIELD);
        pel = brush;
        return writeDomain();
    }

    /** Makes the drawing colour show another for a time, and then itself. Times are rounded down to tenths of a second. */
    public NaplpsBuilder blink(int to, Duration on, Duration off, Duration delay) {
        return write(Opcode.BLINK, domain.packAddress(to), fixed(tenths(on), tenths(off), tenths(delay)));
    }

    public NaplpsBuilder pause(Duration time) {
        if (time.isNegative() || time.compareTo(Decoder.MAX_WAITING) > 0) {
            throw new IllegalArgumentException("a pause is 0 to " + Decoder.MAX_WAITING.toMinutes() + " minutes");
        }
        ByteWriter data = new ByteWriter().bytes(fixed(Opcode.WAIT_FORMAT));
        for (int left = tenths(time); left > 0; left -= LONGEST_TENTHS) {
            data.bytes(fixed(Math.min(left, LONGEST_TENTHS)));
        }
        return write(Opcode.WAIT, data.toBytes());
    }

    /** Writes any control, with the codes that follow it. */
    public NaplpsBuilder control(Control control, int... parameters) {
        coder.control(control, parameters);
        return this;
    }

    /** Returns the page. It ends with a shift to text, which tells a terminal that the last instruction is whole. */
    public Bytes toBytes() {
        return coder.toBytes().concat(Control.SI.sevenBit());
    }

    private NaplpsBuilder writeDomain() {
        return write(Opcode.DOMAIN, fixed(domain.bits()), domain.pack(pel));
    }

    private NaplpsBuilder write(Opcode opcode, Bytes... operands) {
        coder.instruction(opcode, Stream.of(operands).reduce(Bytes.EMPTY, Bytes::concat));
        return this;
    }

    private Bytes at(double x, double y) {
        return domain.pack(Point.ofUnits(x, y));
    }

    /** Each point is rounded before the displacements are taken, so that the errors do not add up. */
    private Bytes path(double... coordinates) {
        if (coordinates.length < 4 || coordinates.length % 2 != 0) {
            throw new IllegalArgumentException("a figure needs an x and a y for each of at least two points");
        }
        double step = domain.step() * Point.UNITS;
        ByteWriter data = new ByteWriter();
        Point last = Point.ZERO;
        for (int index = 0; index < coordinates.length; index += 2) {
            Point next = Point.ofUnits(Math.rint(coordinates[index] / step), Math.rint(coordinates[index + 1] / step))
                    .times(step);
            data.bytes(domain.pack(next.minus(last)));
            last = next;
        }
        return data.toBytes();
    }

    private static int tenths(Duration time) {
        return Math.toIntExact(time.dividedBy(Blink.TENTH));
    }

    private static Bytes fixed(int... values) {
        if (IntStream.of(values).anyMatch(value -> value < 0 || value > 0x3F)) {
            throw new IllegalArgumentException("an interval is 0 to 6.3 seconds");
        }
        return Bytes.of(IntStream.of(values).map(value -> 0x40 | value).toArray());
    }
}
