package org.tipring.callerid;

import java.util.Optional;
import java.util.stream.Stream;

/** Why a number or a name is not given. ETSI has the first two (EN 300 659-3 clause 5.4.4); the rest are national. */
public enum Absence {
    UNAVAILABLE('O', "unavailable"),
    PRIVATE('P', "private"),
    ANONYMOUS('A', "anonymous"),
    PAYPHONE('C', "payphone"),
    SERVICE_CONFLICT('S', "service conflict"),
    INTERNATIONAL('I', "international"),
    /** A code that no standard gives. */
    OTHER('?', "unknown reason");

    private final char letter;
    private final String label;

    Absence(char letter, String label) {
        this.letter = letter;
        this.label = label;
    }

    /** Returns the reason for a code. Some simulators send it in lower case. */
    public static Absence of(int code) {
        return Stream.of(values())
                .filter(reason -> reason.letter == Character.toUpperCase(code))
                .findFirst()
                .orElse(OTHER);
    }

    /** Returns the reason if {@code text} is exactly one known letter. */
    public static Optional<Absence> parse(String text) {
        return text.length() == 1
                ? Optional.of(of(text.charAt(0))).filter(reason -> reason != OTHER)
                : Optional.empty();
    }

    public char letter() {
        return letter;
    }

    public String label() {
        return label;
    }
}
