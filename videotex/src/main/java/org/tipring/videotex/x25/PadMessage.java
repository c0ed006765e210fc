package org.tipring.videotex.x25;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Labels;
import org.tipring.core.MalformedException;

/**
 * A message of X.29, by which a host sets and reads the X.3 parameters of a PAD. It travels as qualified data.
 *
 * @param body for the first four codes, pairs of a parameter's reference and its value
 */
public record PadMessage(int code, Bytes body) {
    public static final int INDICATION = 0x00;
    public static final int SET = 0x02;
    public static final int READ = 0x04;
    public static final int SET_AND_READ = 0x06;
    public static final int INVITATION_TO_CLEAR = 0x01;
    public static final int BREAK = 0x03;
    public static final int ERROR = 0x05;

    /** What an error message says of the message that caused it. */
    public static final int EMPTY_MESSAGE = 0x00;

    public static final int UNKNOWN_CODE = 0x02;
    public static final int BAD_FORMAT = 0x04;

    /** The first four octets of a PAD's call user data. */
    public static final Bytes PROTOCOL_IDENTIFIER = Bytes.of(1, 0, 0, 0);

    private static final Map<Integer, String> NAMES = Labels.of(
            "Parameter indication; Invitation to clear; Set; Indication of break; Read; Error; Set and read; Reselection");

    /** An X.3 parameter. In an indication, the top bit of the reference says that it was refused. */
    public record Setting(int reference, int value) {
        public static final int REFUSED = 0x80;

        private static final Map<Integer, String> NAMES = Labels.of(
                "National marker; PAD recall; Echo; Data forwarding characters; Idle timer; Ancillary device control;"
                        + "Service signals; Action on break; Discard output; Padding after CR; Line folding; Binary speed;"
                        + "Flow control; LF after CR; Padding after LF; Editing; Character delete; Line delete;"
                        + "Line display; Editing signals; Echo mask; Parity; Page wait; Size of input field; End of frame;"
                        + "Extended forwarding signals; Display interrupt; Display interrupt confirmation;"
                        + "Diacritic character editing; Extended echo mask");

        public boolean isRefused() {
            return reference >= REFUSED;
        }

        public int number() {
            return reference % REFUSED;
        }

        public String name() {
            return NAMES.getOrDefault(number(), "Parameter " + number());
        }
    }

    public static PadMessage of(int code, List<Setting> settings) {
        ByteWriter body = new ByteWriter();
        settings.forEach(setting -> body.u8(setting.reference()).u8(setting.value()));
        return new PadMessage(code, body.toBytes());
    }

    public static PadMessage error(int type, int offendingCode) {
        return new PadMessage(ERROR, type == EMPTY_MESSAGE ? Bytes.of(type) : Bytes.of(type, offendingCode));
    }

    public static PadMessage read(Bytes message) throws MalformedException {
        ByteReader reader = new ByteReader(message);
        return new PadMessage(reader.u8("a message code"), reader.rest());
    }

    public String name() {
        return NAMES.getOrDefault(code, "Message " + code);
    }

    /** Tells whether its code is one that takes parameters. */
    public boolean hasSettings() {
        return code == INDICATION || code == SET || code == READ || code == SET_AND_READ || code == BREAK;
    }

    /** Returns the whole pairs. */
    public List<Setting> settings() {
        return IntStream.range(0, hasSettings() ? body.length() / 2 : 0)
                .mapToObj(index -> new Setting(body.get(2 * index), body.get(2 * index + 1)))
                .toList();
    }

    public Bytes toBytes() {
        return Bytes.of(code).concat(body);
    }
}
