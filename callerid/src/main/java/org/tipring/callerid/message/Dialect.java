package org.tipring.callerid.message;

import org.tipring.modem.FskMode;

/** Whose meanings apply to parameters 03, 05, 06 and 09. Nothing in a message says. */
public enum Dialect {
    ETSI,
    BELLCORE;

    /** Guesses from the modem. Some networks mix them, so prefer a profile's dialect where one is known. */
    public static Dialect usualFor(FskMode mode) {
        return mode.equals(FskMode.BELL_202) ? BELLCORE : ETSI;
    }
}
