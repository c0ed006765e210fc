package org.tipring.videotex.minitel;

import org.tipring.core.ByteWriter;
import org.tipring.videotex.Controls;
import org.tipring.videotex.screen.Colour;
import org.tipring.videotex.screen.Effect;
import org.tipring.videotex.screen.Glyph;
import org.tipring.videotex.screen.Part;
import org.tipring.videotex.screen.Size;
import org.tipring.videotex.screen.Style;

/**
 * The attributes that the next character will get.
 *
 * @param style among mosaics, underlined means separated
 * @param mosaics whether G1 is shifted in
 * @param zonePending whether a serial attribute has come since the last delimiter
 */
record Pen(Style style, Size size, boolean mosaics, boolean zonePending) {
    /** What FF, RS and US leave. */
    static final Pen RESET = new Pen(Style.PLAIN, Size.NORMAL, false, false);

    // The codes that follow ESC. Each colour and each size is its base plus a number.
    private static final int FOREGROUND = 0x40;
    private static final int BLINK = 0x48;
    private static final int STEADY = 0x49;
    private static final int SIZE = 0x4C;
    private static final int BACKGROUND = 0x50;
    private static final int MASK = 0x58;
    private static final int END_LINING = 0x59;
    private static final int LINING = 0x5A;
    private static final int POSITIVE = 0x5C;
    private static final int INVERSE = 0x5D;
    private static final int UNMASK = 0x5F;

    static boolean asksForDoubleHeight(int code) {
        return code == SIZE + 1 || code == SIZE + 3;
    }

    /** Obeys ESC and {@code code}. */
    Pen after(int code) {
        if ((code & ~7) == FOREGROUND) {
            return parallel(style.withForeground(Colour.of(code)));
        }
        if ((code & ~7) == BACKGROUND) {
            return serial(style.withBackground(Colour.of(code)));
        }
        if ((code & ~3) == SIZE && !mosaics) {
            return new Pen(style, Size.of(1 + (code >> 1 & 1), 1 + (code & 1)), false, zonePending);
        }
        return switch (code) {
            case BLINK, STEADY -> parallel(style.with(Effect.BLINKING, code == BLINK));
            case INVERSE, POSITIVE -> parallel(style.with(Effect.INVERSE, code == INVERSE && !mosaics));
            case MASK, UNMASK -> serial(style.with(Effect.CONCEALED, code == MASK));
            case LINING, END_LINING -> serial(style.with(Effect.UNDERLINED, code == LINING));
            default -> this;
        };
    }

    /** Obeys SO or SI. Real pages send SI within text too, as one byte that ends both size and inverse. */
    Pen afterShift(boolean toMosaics) {
        return new Pen(shifted(toMosaics).style.without(Effect.INVERSE), Size.NORMAL, toMosaics, zonePending);
    }

    /** Returns the pen once it is in a set. A change of set cancels size, inverse and lining for good. */
    Pen shifted(boolean toMosaics) {
        if (toMosaics == mosaics) {
            return this;
        }
        return new Pen(style.without(Effect.UNDERLINED).without(Effect.INVERSE), Size.NORMAL, toMosaics, zonePending);
    }

    /** Returns the anchor cell of a character. The first space of text after a serial attribute is a delimiter. */
    Slot stamp(Glyph glyph, Size fitted) {
        Part anchor = fitted.parts().get(0);
        if (mosaics) {
            boolean separated = style.has(Effect.UNDERLINED);
            Glyph shown = glyph instanceof Glyph.Mosaic mosaic ? new Glyph.Mosaic(mosaic.blocks(), separated) : glyph;
            return new Slot(Slot.Kind.MOSAIC, shown, style, anchor);
        }
        return new Slot(delimits(glyph) ? Slot.Kind.DELIMITER : Slot.Kind.TEXT, glyph, style, anchor);
    }

    Pen afterWriting(Glyph glyph) {
        return delimits(glyph) ? withoutPendingZone() : this;
    }

    Pen withoutPendingZone() {
        return new Pen(style, size, mosaics, false);
    }

    /** Writes the codes that make this pen like {@code wanted}, and returns what it has become. */
    Pen changeTo(Pen wanted, ByteWriter out) {
        Pen pen = shifted(wanted.mosaics);
        if (mosaics != wanted.mosaics) {
            out.u8(wanted.mosaics ? Controls.SO : Controls.SI);
        }
        Style goal = wanted.style;
        pen = pen.ensure(FOREGROUND + goal.foreground().code(), goal.foreground() != style.foreground(), out);
        pen = pen.ensure(BACKGROUND + goal.background().code(), goal.background() != style.background(), out);
        int sizeCode = SIZE + 2 * (wanted.size.columns() - 1) + wanted.size.rows() - 1;
        pen = pen.ensure(sizeCode, wanted.size != pen.size, out);
        pen = pen.ensure(goal, Effect.BLINKING, BLINK, STEADY, out);
        pen = pen.ensure(goal, Effect.INVERSE, INVERSE, POSITIVE, out);
        pen = pen.ensure(goal, Effect.UNDERLINED, LINING, END_LINING, out);
        pen = pen.ensure(goal, Effect.CONCEALED, MASK, UNMASK, out);
        return pen.ensure(BACKGROUND + goal.background().code(), wanted.zonePending && !pen.zonePending, out);
    }

    private Pen ensure(Style goal, Effect effect, int on, int off, ByteWriter out) {
        return ensure(goal.has(effect) ? on : off, goal.has(effect) != style.has(effect), out);
    }

    private Pen ensure(int code, boolean needed, ByteWriter out) {
        if (!needed) {
            return this;
        }
        out.u8(Controls.ESC).u8(code);
        return after(code);
    }

    private boolean delimits(Glyph glyph) {
        return zonePending && !mosaics && glyph.equals(Glyph.Letter.SPACE);
    }

    private Pen parallel(Style changed) {
        return new Pen(changed, size, mosaics, zonePending);
    }

    private Pen serial(Style changed) {
        return new Pen(changed, size, mosaics, true);
    }
}
