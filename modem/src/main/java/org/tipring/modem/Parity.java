package org.tipring.modem;

/** What follows the data bits of an asynchronous character. */
public enum Parity {
    NONE,
    EVEN,
    ODD
}
