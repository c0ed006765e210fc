package org.tipring.videotex.host;

/** When a Minitel's pages are sent with error correction (PCE). */
public enum Correction {
    NEVER,
    /** When the user presses Fnct M C. */
    ON_REQUEST,
    /** From the start. A terminal that lacks it keeps the caller waiting for 13 seconds. */
    ALWAYS
}
