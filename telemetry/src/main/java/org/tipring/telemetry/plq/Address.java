package org.tipring.telemetry.plq;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/**
 * Who a station or a central is (P4.4.3.1). It is written as three hexadecimal numbers, such as {@code 10-123-456}.
 *
 * @param country CC, 6 bits; France is 16
 * @param network COM, 12 bits
 * @param unit TX, 12 bits
 */
public record Address(int country, int network, int unit) {
    /** In a parameter, this stands for nobody. */
    public static final Address NONE = new Address(0, 0, 0);

    private static final Pattern TEXT = Pattern.compile("([0-3]?\\p{XDigit})-(\\p{XDigit}{1,3})-(\\p{XDigit}{1,3})");

    public Address {
        if (country >>> 6 != 0 || network >>> 12 != 0 || unit >>> 12 != 0) {
            throw new IllegalArgumentException("an address has 6, 12 and 12 bits");
        }
    }

    public static Address parse(String text) {
        Matcher parts = TEXT.matcher(text.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "an address is CC-COM-TX in hexadecimal, such as 10-123-456, not '" + text + "'");
        }
        return new Address(
                Integer.parseInt(parts.group(1), 16),
                Integer.parseInt(parts.group(2), 16),
                Integer.parseInt(parts.group(3), 16));
    }

    /** Reads the five bytes of a parameter (S14.3.3), of which only the low bits count. */
    public static Address of(Bytes bytes) {
        return new Address(
                bytes.get(0) & 0x3F,
                (bytes.get(1) << 8 | bytes.get(2)) & 0xFFF,
                (bytes.get(3) << 8 | bytes.get(4)) & 0xFFF);
    }

    public Bytes toBytes() {
        return new ByteWriter().u8(country).u16be(network).u16be(unit).toBytes();
    }

    @Override
    public String toString() {
        return String.format("%02X-%03X-%03X", country, network, unit);
    }
}
