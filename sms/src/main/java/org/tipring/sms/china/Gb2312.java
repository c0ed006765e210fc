package org.tipring.sms.china;

import java.nio.charset.Charset;
import java.util.Optional;
import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/** ASCII mixed with GB 2312 in its EUC form, in which FF never occurs and so serves as a separator. */
public final class Gb2312 {
    static final int SEPARATOR = 0xFF;
    private static final Charset CHARSET = Charset.forName("GB2312");

    private Gb2312() {}

    /** Returns nothing if it lacks one of the characters. */
    public static Optional<Bytes> encode(String text) {
        return CHARSET.newEncoder().canEncode(text)
                ? Optional.of(Bytes.copyOf(text.getBytes(CHARSET)))
                : Optional.empty();
    }

    public static String decode(Bytes octets) {
        return octets.toText(CHARSET);
    }

    static Bytes require(String text, int maxOctets, String what) {
        return encode(text)
                .filter(octets -> octets.length() <= maxOctets)
                .orElseThrow(() -> new IllegalArgumentException(
                        what + " is at most " + maxOctets + " octets of GB 2312, not '" + text + "'"));
    }

    /** Reads text and the separator after it. */
    static String readField(ByteReader reader, String what) throws MalformedException {
        ByteWriter octets = new ByteWriter();
        for (int octet = reader.u8(what); octet != SEPARATOR; octet = reader.u8("FF after " + what)) {
            octets.u8(octet);
        }
        return decode(octets.toBytes());
    }
}
