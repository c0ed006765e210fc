package org.tipring.videotex.sbv;

import java.util.Map;
import java.util.Optional;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.Labels;
import org.tipring.core.MalformedException;

/** A command or its response, which share a code: 40 9E, the code, a length, and the message (9.1). */
public record TelematicCommand(int code, Bytes message) {
    public static final int HEADER = 4;
    public static final int MAX_MESSAGE = 254;

    /** The Service-IDs of bulk update (table D.1). */
    public static final int BULK_DATA = 0x80;

    public static final int BULK_LAST = 0x81;
    public static final int BULK_EOT = 0x82;
    public static final int BULK_CAN = 0x83;

    /** X.29's code for "telematic service message, videotex". */
    private static final int TELEMATIC = 0x40;

    private static final int SYNTAX_BASED = 0x9E;
    private static final Map<Integer, String> SUBSERVICES = Labels.of("0x80=BULK_DATA; BULK_LAST; BULK_EOT; BULK_CAN");

    public TelematicCommand {
        if (message.length() > MAX_MESSAGE) {
            throw new IllegalArgumentException(
                    "a command holds at most " + MAX_MESSAGE + " bytes, not " + message.length());
        }
    }

    /** Tells a command from the other messages of X.29. */
    public static boolean begins(Bytes qualified) {
        return qualified.startsWith(Bytes.of(TELEMATIC));
    }

    public static TelematicCommand read(Bytes qualified) throws MalformedException {
        ByteReader reader = new ByteReader(qualified);
        Bytes header = reader.take(HEADER, "a telematic command header");
        if (!header.startsWith(Bytes.of(TELEMATIC, SYNTAX_BASED))) {
            throw new MalformedException(0, "40 9E", header.slice(0, 2).toString());
        }
        if (header.get(3) > MAX_MESSAGE || header.get(3) != reader.remaining()) {
            throw new MalformedException(
                    3, "the length of the " + reader.remaining() + " bytes that follow", "" + header.get(3));
        }
        return new TelematicCommand(header.get(2), reader.rest());
    }

    /** Returns the name for a code, whether or not it has one in the standard. */
    public static String nameOf(int code) {
        return CommandType.withCode(code)
                .map(type -> type != CommandType.ESCAPE
                        ? type.label()
                        : type.label() + " "
                                + SUBSERVICES.getOrDefault(code, Bytes.of(code).toHex()))
                .orElse("command " + Bytes.of(code));
    }

    public Optional<CommandType> type() {
        return CommandType.withCode(code);
    }

    /** Returns none for a command whose message has another coding. */
    public Parameters parameters() throws MalformedException {
        return type().filter(CommandType::hasParameters).isPresent() ? Parameters.read(message) : Parameters.NONE;
    }

    public Bytes toBytes() {
        return Bytes.of(TELEMATIC, SYNTAX_BASED, code, message.length()).concat(message);
    }
}
