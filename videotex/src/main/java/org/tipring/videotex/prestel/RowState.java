package org.tipring.videotex.prestel;

import org.tipring.videotex.Controls;
import org.tipring.videotex.screen.Cell;
import org.tipring.videotex.screen.Colour;
import org.tipring.videotex.screen.Effect;
import org.tipring.videotex.screen.Glyph;
import org.tipring.videotex.screen.Part;
import org.tipring.videotex.screen.Style;

/** The attributes in force as a row is read from the left. Some act in their own cell, and some only after it. */
final class RowState {
    private final Chip chip;
    private Style style = Style.PLAIN;
    private boolean mosaics;
    private boolean separated;
    private boolean tall;
    private boolean holding;
    private Glyph held = Glyph.Letter.SPACE;

    RowState(Chip chip) {
        this.chip = chip;
    }

    RowState copy() {
        RowState copy = new RowState(chip);
        copy.style = style;
        copy.mosaics = mosaics;
        copy.separated = separated;
        copy.tall = tall;
        copy.holding = holding;
        copy.held = held;
        return copy;
    }

    Style style() {
        return style;
    }

    /** Returns a number that is equal for two states if only the held mosaic tells them apart. */
    int signature() {
        int effects = (style.has(Effect.BLINKING) ? 2 : 0) | (style.has(Effect.CONCEALED) ? 1 : 0);
        int look = effects << 6
                | style.background().code() << 3
                | style.foreground().code();
        return look << 4 | (mosaics ? 8 : 0) | (separated ? 4 : 0) | (tall ? 2 : 0) | (holding ? 1 : 0);
    }

    /** Moves past a code, and returns how its cell looks. */
    Cell next(int code) {
        if (code >= Controls.SPACE) {
            boolean isMosaic = mosaics && (code & 0x20) != 0;
            Glyph glyph = isMosaic && code != Controls.SPACE
                    ? Glyph.Mosaic.ofCode(code, separated)
                    : new Glyph.Letter(Letters.of(code));
            held = isMosaic ? glyph : held;
            return cell(code, glyph);
        }
        setAt(code);
        if (chip == Chip.SAA5050 && !(holding && mosaics)) {
            held = Glyph.Letter.SPACE;
        }
        Cell cell = cell(code, holding && mosaics ? held : Glyph.Letter.SPACE);
        setAfter(code);
        return cell;
    }

    private void setAt(int code) {
        switch (code) {
            case Attributes.STEADY -> style = style.without(Effect.BLINKING);
            case Attributes.NORMAL_HEIGHT -> setTall(false);
            case Attributes.CONCEAL -> style = style.with(Effect.CONCEALED);
            case Attributes.CONTIGUOUS, Attributes.SEPARATED -> separated = code == Attributes.SEPARATED;
            case Attributes.BLACK_BACKGROUND -> style = style.withBackground(Colour.BLACK);
            case Attributes.NEW_BACKGROUND -> style = style.withBackground(style.foreground());
            case Attributes.HOLD -> holding = true;
            default -> {}
        }
    }

    private void setAfter(int code) {
        int kind = code & ~7;
        Colour colour = Colour.of(code);
        if ((kind == Attributes.TEXT || kind == Attributes.MOSAICS)
                && (colour != Colour.BLACK || chip == Chip.TELETEXT)) {
            style = style.withForeground(colour).without(Effect.CONCEALED);
            mosaics = kind == Attributes.MOSAICS;
        }
        switch (code) {
            case Attributes.FLASH -> style = style.with(Effect.BLINKING);
            case Attributes.DOUBLE_HEIGHT -> setTall(true);
            case Attributes.RELEASE -> holding = false;
            default -> {}
        }
    }

    private void setTall(boolean now) {
        held = now == tall ? held : Glyph.Letter.SPACE;
        tall = now;
    }

    private Cell cell(int code, Glyph glyph) {
        return new Cell(code, glyph, style, tall ? Part.TOP : Part.WHOLE);
    }
}
