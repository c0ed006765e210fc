package org.tipring.sms.protocol2;

import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.sms.alphabet.GsmAlphabet;

/**
 * Text as Protocol 2 sends it: the GSM alphabet, one septet to an octet (annex B.2.2.4). For a telephone without the
 * extension table, the euro sign takes the place of the currency sign.
 */
public final class DisplayText {
    private static final char CURRENCY = '¤';
    private static final char EURO = '€';

    private DisplayText() {}

    /** Returns nothing if the telephone lacks one of the characters. */
    public static Optional<Bytes> encode(String text, Capabilities phone) {
        if (text.indexOf(CURRENCY) >= 0) {
            return Optional.empty();
        }
        return phone.has(Capabilities.Feature.EXTENSION_TABLE)
                ? GsmAlphabet.DEFAULT.encode(text)
                : GsmAlphabet.DEFAULT
                        .encode(text.replace(EURO, CURRENCY))
                        .filter(septets -> septets.length() == text.length());
    }

    /** A telephone with the extension table never sends the currency sign, so that code is always read as the euro. */
    public static String decode(Bytes octets) {
        return GsmAlphabet.DEFAULT.decode(octets).replace(CURRENCY, EURO);
    }
}
