package org.tipring.videotex.x25;

import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/** The coding of packets (X.25 clause 5): a format identifier, twelve bits of channel number, and a type. */
public final class Packets {
    public static final int HEADER = 3;
    static final int MODULUS = 8;

    private static final int MODULO_8 = 0x10;
    private static final int FORMAT_MASK = 0x30;
    private static final int Q_BIT = 0x80;
    private static final int M_BIT = 0x10;
    private static final int READY = 0x01;
    private static final int NOT_READY = 0x05;
    private static final int CALL_REQUEST = 0x0B;
    private static final int CALL_ACCEPTED = 0x0F;
    private static final int CLEAR = 0x13;
    private static final int CLEAR_CONFIRMATION = 0x17;
    private static final int RESET = 0x1B;
    private static final int RESET_CONFIRMATION = 0x1F;
    private static final int INTERRUPT = 0x23;
    private static final int INTERRUPT_CONFIRMATION = 0x27;

    private Packets() {}

    public static boolean isModulo8(Bytes packet) {
        return !packet.isEmpty() && (packet.get(0) & FORMAT_MASK) == MODULO_8;
    }

    /** Returns the logical channel of a packet that has a whole header. */
    public static int channel(Bytes packet) {
        return (packet.get(0) & 0x0F) << 8 | packet.get(1);
    }

    public static Packet read(Bytes octets) throws MalformedException {
        ByteReader reader = new ByteReader(octets);
        Bytes header = reader.take(HEADER, "a packet header");
        if (!isModulo8(header)) {
            throw new MalformedException(
                    0, "the format identifier of modulo 8", header.slice(0, 1).toString());
        }
        boolean flagged = (header.get(0) & Q_BIT) != 0;
        int type = header.get(2);
        if (type % 2 == 0) {
            return new Packet.Data(flagged, (type & M_BIT) != 0, type >> 1 & 7, type >> 5, reader.rest());
        }
        if ((type & 0x1F) == READY || (type & 0x1F) == NOT_READY) {
            return new Packet.Receive((type & 0x1F) == READY, type >> 5);
        }
        if (flagged && type == CALL_REQUEST) {
            throw new MalformedException(0, "X.121 addresses", "the A bit of TOA/NPI addresses");
        }
        return switch (type) {
            case CALL_REQUEST -> new Packet.CallRequest(CallSetup.read(reader));
            case CALL_ACCEPTED -> new Packet.CallAccepted(CallSetup.read(reader));
            case CLEAR ->
                new Packet.Clear(Reason.read(reader), CallSetup.read(reader).userData());
            case CLEAR_CONFIRMATION -> new Packet.ClearConfirmation();
            case RESET -> new Packet.Reset(Reason.read(reader));
            case RESET_CONFIRMATION -> new Packet.ResetConfirmation();
            case INTERRUPT -> new Packet.Interrupt(reader.rest());
            case INTERRUPT_CONFIRMATION -> new Packet.InterruptConfirmation();
            default -> new Packet.Other(type, reader.rest());
        };
    }

    public static Bytes write(Packet packet, int channel) {
        int format = MODULO_8 | (packet instanceof Packet.Data data && data.qualified() ? Q_BIT : 0);
        return Bytes.of(format | channel >> 8, channel & 0xFF).concat(fromType(packet));
    }

    private static Bytes fromType(Packet packet) {
        if (packet instanceof Packet.Data data) {
            return Bytes.of(data.expected() << 5 | (data.more() ? M_BIT : 0) | data.sent() << 1)
                    .concat(data.data());
        } else if (packet instanceof Packet.Receive receive) {
            return Bytes.of(receive.expected() << 5 | (receive.ready() ? READY : NOT_READY));
        } else if (packet instanceof Packet.CallRequest call) {
            return Bytes.of(CALL_REQUEST).concat(call.setup().toBytes());
        } else if (packet instanceof Packet.CallAccepted call) {
            return Bytes.of(CALL_ACCEPTED).concat(call.setup().toBytes());
        } else if (packet instanceof Packet.Clear clear) {
            Bytes extension = clear.userData().isEmpty()
                    ? Bytes.EMPTY
                    : new CallSetup("", "", UserFacilities.NONE, clear.userData()).toBytes();
            return Bytes.of(CLEAR, clear.reason().cause(), clear.reason().diagnostic())
                    .concat(extension);
        } else if (packet instanceof Packet.Reset reset) {
            return Bytes.of(RESET, reset.reason().cause(), reset.reason().diagnostic());
        } else if (packet instanceof Packet.Interrupt interrupt) {
            return Bytes.of(INTERRUPT).concat(interrupt.data());
        } else if (packet instanceof Packet.Other other) {
            return Bytes.of(other.type()).concat(other.rest());
        } else if (packet instanceof Packet.ClearConfirmation) {
            return Bytes.of(CLEAR_CONFIRMATION);
        }
        return Bytes.of(packet instanceof Packet.ResetConfirmation ? RESET_CONFIRMATION : INTERRUPT_CONFIRMATION);
    }
}
