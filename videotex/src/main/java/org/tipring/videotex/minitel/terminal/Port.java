package org.tipring.videotex.minitel.terminal;

/** The two ways in and out of a terminal. */
public enum Port {
    MODEM,
    /** The DIN socket for peripherals. */
    SOCKET
}
