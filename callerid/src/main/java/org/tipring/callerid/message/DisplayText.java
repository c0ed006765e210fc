package org.tipring.callerid.message;

import java.util.Map;
import org.tipring.core.Bytes;

/**
 * Text for the terminal to show (EN 300 659-3 clause 5.4.24).
 *
 * @param stored whether it is stored information
 * @param kind 0 to 127; see {@link #describe}
 */
public record DisplayText(boolean stored, int kind, String text) implements ParameterValue {
    private static final Map<Integer, String> KINDS = CodeLabels.table(
            "00 general",
            "01 positive acknowledgement",
            "03 negative acknowledgement",
            "04 advertisement",
            "05 from the network provider",
            "06 from the remote user");

    public DisplayText {
        if (kind >>> 7 != 0) {
            throw new IllegalArgumentException("the kind of display text is 0 to 127, not " + kind);
        }
    }

    @Override
    public Bytes encode() {
        return Bytes.of(stored ? kind | 0x80 : kind).concat(Bytes.ofLatin1(text));
    }

    @Override
    public String describe() {
        return text + " (" + KINDS.getOrDefault(kind, "kind " + Bytes.of(kind)) + (stored ? ", stored)" : ")");
    }
}
