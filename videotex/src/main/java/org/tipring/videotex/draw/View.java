package org.tipring.videotex.draw;

import org.tipring.videotex.screen.Effect;
import org.tipring.videotex.screen.Style;

/**
 * How a screen is looked at.
 *
 * @param revealed whether concealed text shows
 */
public record View(Palette palette, boolean revealed) {
    public static final View DEFAULT = new View(Palette.COLOUR, false);

    public View withPalette(Palette newPalette) {
        return new View(newPalette, revealed);
    }

    public View reveal() {
        return new View(palette, true);
    }

    boolean hides(Style style) {
        return style.has(Effect.CONCEALED) && !revealed;
    }
}
