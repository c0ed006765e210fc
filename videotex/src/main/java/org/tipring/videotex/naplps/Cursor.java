package org.tipring.videotex.naplps;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.tipring.videotex.naplps.code.Control;
import org.tipring.videotex.naplps.draw.Box;
import org.tipring.videotex.naplps.draw.Drawing;
import org.tipring.videotex.naplps.draw.Point;

/** The text cursor, the drawing point and the active field, and how they move (X3.110 5.3.2.3, 6.1.2). */
final class Cursor {
    /** A drawing point is kept within this many screens of the origin. */
    private static final Box REACH = new Box(-8, -8, 8, 8);

    private final Profile profile;
    private final Output output;
    private final Colours colours;
    private TextStyle style = TextStyle.DEFAULT;
    private Point origin = Point.ZERO;
    private Point point = Point.ZERO;
    private Point fieldOrigin = Point.ZERO;
    private Point fieldSize = new Point(1, 1);
    private boolean scrolling;

    /** Which of APR and APD an automatic new line has done already, and so will be ignored (5.3.2.3.6). */
    private final Set<Control> anticipated = EnumSet.noneOf(Control.class);

    /** The area that the cursor was in when it last moved as text does. */
    private Box area = Box.DISPLAY;

    Cursor(Profile profile, Output output, Colours colours) {
        this.profile = profile;
        this.output = output;
        this.colours = colours;
        home();
    }

    TextStyle style() {
        return style;
    }

    /** Returns the origin of the character field. */
    Point origin() {
        return origin;
    }

    Point point() {
        return point;
    }

    Point fieldOrigin() {
        return fieldOrigin;
    }

    Point fieldSize() {
        return fieldSize;
    }

    Box field() {
        return Box.of(fieldOrigin, fieldSize);
    }

    void setScrolling(boolean on) {
        scrolling = on;
    }

    void setStyle(TextStyle newStyle) {
        style = newStyle;
        moveTo(onScreen(origin));
    }

    void setField(Point newOrigin, Point size) {
        fieldOrigin = newOrigin;
        fieldSize = size;
        movePoint(newOrigin);
    }

    /** Returns the text attributes and the active field to their defaults. */
    void reset() {
        style = TextStyle.DEFAULT;
        fieldOrigin = Point.ZERO;
        fieldSize = new Point(1, 1);
        scrolling = false;
    }

    void movePoint(Point to) {
        point = to.plus(REACH.pull(Box.of(to, Point.ZERO)));
        if (style.move() == TextStyle.Move.TOGETHER || style.move() == TextStyle.Move.POINT_LEADS) {
            origin = onScreen(point.minus(alignment()));
            anticipated.clear();
        }
    }

    void home() {
        Box cell = style.field(Point.ZERO);
        moveTo(new Point(-cell.left(), screen().top() - cell.top()));
    }

    /** Moves to a row and column, counted from the bottom left in fields of the current size. */
    void address(int row, int column) {
        Point size = style.size().abs();
        moveTo(onScreen(new Point(column * size.x(), row * size.y())));
    }

    void addressFromTop(int row, int column) {
        Point size = style.size().abs();
        moveTo(onScreen(new Point(column * size.x(), screen().top() - (row + 1) * size.y())));
    }

    /** Tells whether a character would still be on this line after a move along it. */
    boolean hasRoom(Point move) {
        return overshoot(currentArea(), origin.plus(move), style.path().direction())
                .isZero();
    }

    boolean isAtLineStart() {
        return lineStart(currentArea(), style.path().direction()).minus(origin).length() < 1e-9;
    }

    /** Moves past a character, and tells whether that began a new line. */
    boolean advance(Point move) {
        if (hasRoom(move)) {
            moveTo(origin.plus(move));
            return false;
        }
        newLine();
        anticipated.addAll(List.of(Control.APR, Control.APD));
        return true;
    }

    void newLine() {
        area = currentArea();
        moveTo(lineStart(area, style.path().direction()));
        changeRow(style.rowAdvance());
    }

    /** Obeys APB, APF, APD, APU or APR. */
    void obey(Control effector) {
        if (anticipated.remove(effector)) {
            return;
        }
        area = currentArea();
        Point forward = style.path().direction();
        switch (effector) {
            case APF -> advance(style.advance(Widths.WIDEST));
            case APD -> changeRow(style.rowAdvance());
            case APU -> changeRow(style.rowAdvance().times(-1));
            case APR -> moveTo(lineStart(area, forward));
            default -> {
                Point back = origin.minus(style.advance(Widths.WIDEST));
                if (overshoot(area, back, forward.times(-1)).isZero()) {
                    moveTo(back);
                } else {
                    moveTo(lineStart(area, forward.times(-1)));
                    changeRow(style.rowAdvance().times(-1));
                }
            }
        }
    }

    private void changeRow(Point move) {
        Point direction = new Point(Math.signum(move.x()), Math.signum(move.y()));
        Point excess = overshoot(area, origin.plus(move), direction);
        if (excess.isZero()) {
            moveTo(origin.plus(move));
        } else if (scrolling) {
            // The standard scrolls just far enough (6.2.7.13), and PP3 by a whole row.
            Point scrolled = profile == Profile.STANDARD ? excess : move;
            output.draw(new Drawing.Scroll(area, scrolled.times(-1), colours.background()));
            moveTo(origin.plus(move).minus(scrolled));
        } else {
            moveTo(lineStart(area, direction));
        }
    }

    /** Returns the origin at which the character field touches the edge that a direction leads away from. */
    private Point lineStart(Box within, Point direction) {
        return origin.plus(beyond(within, origin, direction.times(-1)).times(-1));
    }

    /** Returns how far a character field passes the edge that a direction leads to; zero if it does not. */
    private Point overshoot(Box within, Point at, Point direction) {
        Point excess = beyond(within, at, direction);
        return excess.x() * direction.x() + excess.y() * direction.y() > 1e-9 ? excess : Point.ZERO;
    }

    private Point beyond(Box within, Point at, Point direction) {
        Box cell = style.field(at);
        return direction.x() != 0
                ? new Point(direction.x() > 0 ? cell.right() - within.right() : cell.left() - within.left(), 0)
                : new Point(0, direction.y() > 0 ? cell.top() - within.top() : cell.bottom() - within.bottom());
    }

    private Box currentArea() {
        return field().contains(style.field(origin)) ? field().within(screen()) : screen();
    }

    /** A DRCS character or a mask is drawn on the whole unit screen. */
    private Box screen() {
        return output.isDiverted() ? Box.UNIT_SCREEN : Box.DISPLAY;
    }

    private void moveTo(Point to) {
        origin = to;
        anticipated.clear();
        if (style.move() == TextStyle.Move.TOGETHER || style.move() == TextStyle.Move.CURSOR_LEADS) {
            point = origin.plus(alignment());
        }
    }

    private Point onScreen(Point wanted) {
        return wanted.plus(Box.UNIT_SCREEN.pull(style.field(wanted)));
    }

    /** Returns where the drawing point is in the character field (Figure 18). */
    private Point alignment() {
        return switch (style.cursor()) {
            case UNDERSCORE, BLOCK -> Point.ZERO;
            case CROSS_HAIR, CUSTOM ->
                style.size().abs().turned(style.rotation()).times(0.5);
        };
    }
}
