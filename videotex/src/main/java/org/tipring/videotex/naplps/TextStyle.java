package org.tipring.videotex.naplps;

import java.util.List;
import org.tipring.core.Bytes;
import org.tipring.videotex.naplps.draw.Box;
import org.tipring.videotex.naplps.draw.Point;

/**
 * The attributes that TEXT sets (X3.110 5.3.2.3).
 *
 * @param size of the character field; characters are reflected along an axis on which it is negative
 * @param rotation in quarter turns anticlockwise
 */
public record TextStyle(
        Point size, int rotation, Path path, Spacing spacing, RowSpacing rowSpacing, Move move, CursorStyle cursor) {
    public static final Point NORMAL_SIZE = new Point(1.0 / 40, 5.0 / 128);
    public static final TextStyle DEFAULT = of(0, 0, NORMAL_SIZE);

    /** Table 7. */
    public enum Path {
        RIGHT,
        LEFT,
        UP,
        DOWN;

        Point direction() {
            return switch (this) {
                case RIGHT -> new Point(1, 0);
                case LEFT -> new Point(-1, 0);
                case UP -> new Point(0, 1);
                case DOWN -> new Point(0, -1);
            };
        }
    }

    /** Table 8. */
    public enum Spacing {
        ONE,
        FIVE_QUARTERS,
        THREE_HALVES,
        PROPORTIONAL
    }

    /** Table 9. */
    public enum RowSpacing {
        ONE,
        FIVE_QUARTERS,
        THREE_HALVES,
        TWO
    }

    /** How the cursor and the drawing point follow each other (Table 10). */
    public enum Move {
        TOGETHER,
        CURSOR_LEADS,
        POINT_LEADS,
        INDEPENDENT
    }

    /** Table 11. */
    public enum CursorStyle {
        UNDERSCORE,
        BLOCK,
        CROSS_HAIR,
        CUSTOM
    }

    /** Reads the operands of TEXT (Figure 16). */
    public static TextStyle of(int first, int second, Point size) {
        return new TextStyle(
                size,
                first & 3,
                Path.values()[first >> 2 & 3],
                Spacing.values()[first >> 4 & 3],
                RowSpacing.values()[second & 3],
                Move.values()[second >> 2 & 3],
                CursorStyle.values()[second >> 4 & 3]);
    }

    public TextStyle withSize(Point newSize) {
        return new TextStyle(newSize, rotation, path, spacing, rowSpacing, move, cursor);
    }

    public TextStyle withSpacing(Spacing newSpacing) {
        return new TextStyle(size, rotation, path, newSpacing, rowSpacing, move, cursor);
    }

    /** Returns the character field whose origin is at a point. */
    Box field(Point origin) {
        return Box.of(origin, size.abs().turned(rotation));
    }

    /** Tells whether characters are spaced by their widths, which they can be only along their own baseline. */
    boolean isProportional() {
        return spacing == Spacing.PROPORTIONAL && (path.direction().y() == 0) == (rotation % 2 == 0);
    }

    /** Returns the cursor's move after a character of a {@linkplain Widths width class}. */
    Point advance(int widthClass) {
        double fields = switch (spacing) {
            case ONE, PROPORTIONAL -> 1;
            case FIVE_QUARTERS -> 1.25;
            case THREE_HALVES -> 1.5;
        };
        return isProportional()
                ? path.direction().times(Widths.advance(widthClass, Math.abs(size.x())))
                : inFields(path.direction().times(fields));
    }

    /** Returns the cursor's move to the next row. */
    Point rowAdvance() {
        double fields = switch (rowSpacing) {
            case ONE -> 1;
            case FIVE_QUARTERS -> 1.25;
            case THREE_HALVES -> 1.5;
            case TWO -> 2;
        };
        return inFields(path.direction().turned(3).times(fields));
    }

    private Point inFields(Point count) {
        Point extent = size.turned(rotation).abs();
        return new Point(count.x() * extent.x(), count.y() * extent.y());
    }

    /** Returns the first two operands of TEXT. */
    Bytes fixedOperands() {
        return Bytes.of(
                0x40 | code(spacing) << 4 | code(path) << 2 | (rotation & 3),
                0x40 | code(cursor) << 4 | code(move) << 2 | code(rowSpacing));
    }

    /** The constants are declared in the order of their codes. */
    static <T extends Enum<T>> int code(T constant) {
        return List.of(constant.getDeclaringClass().getEnumConstants()).indexOf(constant);
    }
}
