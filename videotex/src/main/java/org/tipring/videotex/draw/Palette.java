package org.tipring.videotex.draw;

import org.tipring.videotex.screen.Colour;

/** What the eight colours look like. */
public enum Palette {
    COLOUR,
    /** The monochrome tube of most Minitels. */
    GREY;

    /** By colour code, from the Minitel 1B's specification (STUM 1B). */
    private static final int[] GREY_PERCENT = {0, 50, 70, 90, 40, 60, 80, 100};

    /** Returns the colour as {@code 0xRRGGBB}. */
    public int rgb(Colour colour) {
        int code = colour.code();
        if (this == GREY) {
            return (GREY_PERCENT[code] * 255 + 50) / 100 * 0x010101;
        }
        return (code & 1) * 0xFF0000 + (code >> 1 & 1) * 0x00FF00 + (code >> 2) * 0x0000FF;
    }
}
