package org.tipring.telemetry.plq;

/** How a message's blocks go on a serial link. The clause that says so is lost, so it is a choice. */
public enum SerialFormat {
    /** Six bytes of information and two of redundancy, high byte first. */
    CODEWORDS,
    /** The same, with the bit sync and block sync of BIIS before each message. On input they are always skipped. */
    SYNC,
    /** Six bytes alone, for a modem that adds the redundancy itself (P4.4.3.15). */
    BARE;

    public int blockSize() {
        return this == BARE ? 6 : 8;
    }
}
