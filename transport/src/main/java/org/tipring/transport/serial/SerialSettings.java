package org.tipring.transport.serial;

import java.util.List;
import org.tipring.modem.CharacterFormat;
import org.tipring.transport.Framing;

/**
 * A serial port and what is plugged into it.
 *
 * @param baud 0 to find a Minitel's speed by trying each
 * @param setup commands for a Hayes modem, after those that reset it and ask for caller ID
 * @param format what the port itself is set to: eight data bits, with or without a parity bit after them
 * @param keying of a radio
 */
public record SerialSettings(
        String device,
        int baud,
        Attached attached,
        Framing framing,
        List<String> setup,
        CharacterFormat format,
        Keying keying) {
    /** What is at the other end of the cable. */
    public enum Attached {
        MINITEL,
        /** One that takes Hayes commands. */
        MODEM,
        /** A modem that takes the commands of V.25bis. */
        V25BIS,
        /** A radio modem, keyed by RTS. A call begins with the first bytes that come, and is given them. */
        RADIO,
        /** Anything else. A call begins with the first byte that comes. */
        LINE
    }

    public SerialSettings {
        setup = List.copyOf(setup);
        if (baud < 0 || (baud == 0 && attached != Attached.MINITEL)) {
            throw new IllegalArgumentException("only a Minitel's speed can be found by trying");
        }
        if (format.dataBits() != 8 || format.stopBits() != 1) {
            throw new IllegalArgumentException("a port has 8 data bits and 1 stop bit; 7E1 is made by its framing");
        }
    }

    /** Makes the settings of a port that is 8N1. */
    public SerialSettings(String device, int baud, Attached attached, Framing framing, List<String> setup) {
        this(device, baud, attached, framing, setup, CharacterFormat.EIGHT_N_1, Keying.DEFAULT);
    }

    public SerialSettings withFormat(CharacterFormat characters) {
        return new SerialSettings(device, baud, attached, framing, setup, characters, keying);
    }

    public SerialSettings withKeying(Keying radio) {
        return new SerialSettings(device, baud, attached, framing, setup, format, radio);
    }
}
