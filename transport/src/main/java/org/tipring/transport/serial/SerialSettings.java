package org.tipring.transport.serial;

import java.util.List;
import org.tipring.transport.Framing;

/**
 * A serial port and what is plugged into it.
 *
 * @param baud 0 to find a Minitel's speed by trying each
 * @param setup commands for a modem, after those that reset it and ask for caller ID
 */
public record SerialSettings(String device, int baud, Attached attached, Framing framing, List<String> setup) {
    /** What is at the other end of the cable. */
    public enum Attached {
        MINITEL,
        MODEM,
        /** Anything else. A call begins with the first byte that comes. */
        LINE
    }

    public SerialSettings {
        setup = List.copyOf(setup);
        if (baud < 0 || (baud == 0 && attached != Attached.MINITEL)) {
            throw new IllegalArgumentException("only a Minitel's speed can be found by trying");
        }
    }
}
