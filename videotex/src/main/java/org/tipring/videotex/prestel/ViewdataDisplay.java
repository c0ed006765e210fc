package org.tipring.videotex.prestel;

import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;
import org.tipring.videotex.Display;
import org.tipring.videotex.screen.Position;
import org.tipring.videotex.screen.Screen;

/** A viewdata terminal's screen. It has no cursor addressing and never scrolls: every move wraps. */
public final class ViewdataDisplay implements Display {
    private final Chip chip;
    private byte[] cells = Frame.BLANK.codes().toArray();
    private int cursor;
    private boolean cursorShown;
    private boolean escaped;

    public ViewdataDisplay() {
        this(Chip.SAA5050);
    }

    public ViewdataDisplay(Chip chip) {
        this.chip = chip;
    }

    /** Returns the frame that some bytes leave on a clear screen. */
    public static Frame show(Bytes wire) {
        ViewdataDisplay display = new ViewdataDisplay();
        display.write(wire);
        return display.frame();
    }

    @Override
    public void write(int octet) {
        int code = octet & Controls.DEL;
        if (code == Controls.NUL) {
            return;
        }
        boolean afterEscape = escaped;
        escaped = code == Controls.ESC;
        if (code < Controls.SPACE) {
            control(code);
        } else if (!afterEscape) {
            store(code);
        } else if (code >= Attributes.ESCAPED && code < Attributes.ESCAPED + Controls.SPACE) {
            store(code - Attributes.ESCAPED);
        }
    }

    public Frame frame() {
        return new Frame(Bytes.copyOf(cells));
    }

    /** Returns where the cursor is, shown or not. */
    public Position cursor() {
        return new Position(cursor / Frame.COLUMNS, cursor % Frame.COLUMNS);
    }

    @Override
    public Screen screen() {
        return frame().screen(chip).withCursor(cursorShown ? Optional.of(cursor()) : Optional.empty());
    }

    private void control(int code) {
        switch (code) {
            case Controls.BS -> move(-1);
            case Controls.HT -> move(1);
            case Controls.LF -> move(Frame.COLUMNS);
            case Controls.VT -> move(-Frame.COLUMNS);
            case Controls.FF -> {
                cells = Frame.BLANK.codes().toArray();
                cursor = 0;
            }
            case Controls.CR -> move(-(cursor % Frame.COLUMNS));
            case Controls.CON, Controls.COFF -> cursorShown = code == Controls.CON;
            case Controls.RS -> cursor = 0;
            default -> {}
        }
    }

    private void store(int code) {
        cells[cursor] = (byte) code;
        move(1);
    }

    private void move(int distance) {
        cursor = Math.floorMod(cursor + distance, Frame.CELLS);
    }
}
