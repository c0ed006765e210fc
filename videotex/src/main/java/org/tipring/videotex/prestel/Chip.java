package org.tipring.videotex.prestel;

/** Displays disagree about black and about held mosaics. */
public enum Chip {
    /** As in viewdata terminals and the BBC Micro: there is no black ink, and a held mosaic is easily forgotten. */
    SAA5050,
    /** As in later teletext decoders: codes 00 and 10 give black, and a mosaic is kept until the height changes. */
    TELETEXT
}
