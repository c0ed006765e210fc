package org.tipring.gateway.smgp;

import java.time.Instant;
import java.util.HexFormat;
import org.tipring.core.Bytes;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Beijing;

/** MsgID: a gateway's code, MMDDHHMM and a serial number, in BCD (clause 5.3.3.4). Not every gateway keeps to BCD. */
public record MessageId(Bytes octets) {
    public static final int LENGTH = 10;
    public static final MessageId NONE = new MessageId(Bytes.copyOf(new byte[LENGTH]));

    private static final int SERIALS = 1_000_000;

    /** Takes a gateway's six digits. */
    public static MessageId of(String gateway, Instant time, long serial) {
        return parse(gateway + Beijing.digits(time).substring(4, 12) + sixDigits(serial));
    }

    public static MessageId parse(String digits) {
        return new MessageId(Bytes.copyOf(HexFormat.of().parseHex(digits)));
    }

    /** Returns the id of a later recipient of the same submit. */
    public MessageId plus(int recipients) {
        String digits = toString();
        return recipients == 0 || !digits.substring(14).matches("\\d+")
                ? this
                : parse(digits.substring(0, 14) + sixDigits(Long.parseLong(digits.substring(14)) + recipients));
    }

    @Override
    public String toString() {
        return octets.toHex();
    }

    static MessageId layout(Layout<MessageId> at) throws MalformedException {
        return new MessageId(at.octets("MsgID", LENGTH, MessageId::octets));
    }

    private static String sixDigits(long serial) {
        return Long.toString(SERIALS + serial % SERIALS).substring(1);
    }
}
