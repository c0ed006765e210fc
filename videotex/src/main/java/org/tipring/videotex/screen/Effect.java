package org.tipring.videotex.screen;

/** The attributes that are either on or off. */
public enum Effect {
    BLINKING(1),
    /** Foreground and background change places. */
    INVERSE(2),
    UNDERLINED(4),
    /** Only the background shows until the page is revealed. Minitel calls it masked. */
    CONCEALED(8),
    /** In 80 columns only. */
    BOLD(16);

    final int mask;

    Effect(int mask) {
        this.mask = mask;
    }
}
