package org.tipring.videotex.minitel.terminal;

import org.tipring.core.Bytes;

/** The arrows and Enter, alone and with shift or Ctrl. Only an extended keyboard sends them. */
public enum EditingKey implements Key {
    UP("\033[A", "\013"),
    DOWN("\033[B", "\n"),
    RIGHT("\033[C", "\t"),
    LEFT("\033[D", "\b"),
    /** Shift and up. */
    DELETE_ROW("\033[M", ""),
    /** Shift and down. */
    INSERT_ROW("\033[L", ""),
    /** Shift and left. */
    DELETE_CHARACTER("\033[P", ""),
    /** Shift and right, the first time. */
    BEGIN_INSERTING("\033[4h", ""),
    /** Shift and right, the second time. */
    END_INSERTING("\033[4l", ""),
    /** Shift and Enter. */
    HOME("\033[H", "\036"),
    /** Ctrl and Enter. */
    CLEAR("\033[2J", "\f"),
    /** Ctrl and left. */
    DELETE("\177", "\177"),
    /** The one that any keyboard sends. */
    ENTER("\r", "\r");

    private final String csiCodes;
    private final String c0Codes;

    EditingKey(String csiCodes, String c0Codes) {
        this.csiCodes = csiCodes;
        this.c0Codes = c0Codes;
    }

    Bytes codes(boolean c0) {
        return Bytes.ofLatin1(c0 ? c0Codes : csiCodes);
    }
}
