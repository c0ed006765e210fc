package org.tipring.videotex.naplps;

import org.tipring.videotex.naplps.code.ColourValue;
import org.tipring.videotex.naplps.draw.Box;
import org.tipring.videotex.naplps.draw.Drawing;
import org.tipring.videotex.naplps.draw.Point;

/** One INCREMENTAL POINT, which deposits a pel for each colour as its bits arrive (X3.110 5.3.3.6.3). */
final class Bitmap {
    private static final int MOST_BITS = 48;

    private final Output output;
    private final Colours colours;
    private final Box field;
    private final Point pel;
    private final int bitsAPel;
    private final boolean valid;
    private Point point;
    private long value;
    private int count;

    Bitmap(Output output, Colours colours, Cursor cursor, Point pel, int bitsAPel) {
        this.output = output;
        this.colours = colours;
        this.pel = pel;
        this.bitsAPel = bitsAPel;
        field = cursor.field();
        point = cursor.point();
        valid = bitsAPel >= 1 && bitsAPel <= MOST_BITS && fits(point);
    }

    /** Tells whether it does anything; one that is in error is a null operation. */
    boolean isValid() {
        return valid;
    }

    void write(int bits) {
        if (!valid) {
            return;
        }
        if (!fits(point)) {
            nextRow();
        }
        // What is left of the byte in which a row ends is dropped.
        for (int shift = 5; shift >= 0 && fits(point); shift--) {
            value = value << 1 | (bits >> shift & 1);
            if (++count == bitsAPel) {
                int colour = colours.mode() == 0
                        ? colours.find(new ColourValue(value, count))
                        : Colours.address(value, count);
                output.draw(new Drawing.Block(Box.of(point, pel), colour));
                point = point.plus(pel.x(), 0);
                value = 0;
                count = 0;
            }
        }
    }

    private void nextRow() {
        point = new Point(pel.x() > 0 ? field.left() : field.right(), point.y());
        if (fits(point.plus(0, pel.y()))) {
            point = point.plus(0, pel.y());
        } else {
            output.draw(new Drawing.Scroll(field, new Point(0, -pel.y()), colours.background()));
        }
    }

    private boolean fits(Point at) {
        return field.contains(Box.of(at, pel));
    }
}
