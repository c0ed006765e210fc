package org.tipring.sms.china;

import java.util.Map;
import java.util.Optional;
import org.tipring.core.Bytes;

/** A telephone's reply: a return code (clause 6.3.3.2.13), and whatever the command asked for. */
public record Reply(int code, Bytes data) {
    public static final Reply DONE = new Reply(0x00, Bytes.EMPTY);
    public static final Reply UNKNOWN_COMMAND = new Reply(0x01, Bytes.EMPTY);
    public static final Reply NO_ENCRYPTION = new Reply(0x02, Bytes.EMPTY);
    public static final Reply UNKNOWN_QUERY = new Reply(0x03, Bytes.EMPTY);
    public static final Reply UNKNOWN_SUB_COMMAND = new Reply(0x04, Bytes.EMPTY);
    public static final Reply UNKNOWN_STATE = new Reply(0x05, Bytes.EMPTY);
    public static final Reply FAILED = new Reply(0x9F, Bytes.EMPTY);
    public static final Reply NO_SUCH_STORE = new Reply(0xA0, Bytes.EMPTY);
    public static final Reply STORE_FULL = new Reply(0xA1, Bytes.EMPTY);

    private static final Map<Integer, String> NAMES = Map.of(
            0x00,
            "done",
            0x01,
            "unknown command",
            0x02,
            "encryption not supported",
            0x03,
            "query type not supported",
            0x04,
            "sub-command not supported",
            0x05,
            "state not supported",
            0xA0,
            "no such store",
            0xA1,
            "store full");

    public static Reply of(Bytes data) {
        return new Reply(DONE.code, data);
    }

    /** Reads what follows the sequence number of a frame; nothing if the frame only acknowledges. */
    public static Optional<Reply> decode(Bytes message) {
        return message.isEmpty()
                ? Optional.empty()
                : Optional.of(new Reply(message.get(0), message.slice(1, message.length())));
    }

    public Bytes encode() {
        return Bytes.of(code).concat(data);
    }

    public boolean isDone() {
        return code == DONE.code;
    }

    public String describe() {
        return NAMES.getOrDefault(code, "failed");
    }
}
