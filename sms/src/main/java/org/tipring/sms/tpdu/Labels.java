package org.tipring.sms.tpdu;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the compact tables of this package. */
final class Labels {
    private Labels() {}

    /** Takes rows of two hex digits, a space and a label, with a semicolon and a space between rows. */
    static Map<Integer, String> of(String rows) {
        return Pattern.compile("; ")
                .splitAsStream(rows)
                .collect(Collectors.toUnmodifiableMap(row -> Integer.parseInt(row, 0, 2, 16), row -> row.substring(3)));
    }
}
