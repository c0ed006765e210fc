package org.tipring.sms.header;

import java.util.Map;
import org.tipring.core.Bytes;

/** An element that means nothing alone, or nothing to us. */
public record Opaque(int id, Bytes data) implements Element {
    public static final int SOURCE_INDICATOR = 0x07;
    public static final int WCMP = 0x09;

    /** A piece of an extended object, which may go on in the next segment. */
    public static final int EXTENDED_OBJECT = 0x14;

    /** A piece of compressed extended objects. */
    public static final int COMPRESSION = 0x16;

    public static final int DATA_REQUEST = 0x1A;

    /** Not an identifier: the data is a whole header whose lengths do not add up, which a receiver ignores. */
    public static final int BROKEN_HEADER = -1;

    private static final Map<Bytes, String> SOURCES =
            Map.of(Bytes.of(1), "the sender", Bytes.of(2), "the receiver", Bytes.of(3), "the centre");

    @Override
    public int size() {
        return id == BROKEN_HEADER ? data.length() : 2 + data.length();
    }

    @Override
    public String describe() {
        return switch (id) {
            case BROKEN_HEADER -> "ignored, since its lengths do not add up: " + data;
            case SOURCE_INDICATOR -> "what follows is from " + SOURCES.getOrDefault(data, "an unknown source");
            case WCMP -> "wireless control message: " + data;
            case EXTENDED_OBJECT -> data.length() + " bytes of an extended object";
            case COMPRESSION -> data.length() + " bytes of compressed objects";
            case DATA_REQUEST -> "request for the formats that the telephone supports";
            default -> id >> 4 == 7 ? "SIM toolkit security header" : "unknown or ill-formed: " + data;
        };
    }
}
