package org.tipring.telemetry.plq;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The byte that names one of a station's inputs, outputs, links, thresholds or alarms (the "repère" of S14.5). It is
 * written as its kind and number, such as {@code analogue3} for 23.
 */
public record Reference(int code) implements Comparable<Reference> {
    public static final Reference MAINS = new Reference(0x00);
    public static final Reference BATTERY = new Reference(0x01);
    public static final Reference INTRUSION = new Reference(0x02);

    /** In a request or a parameter, this byte stands for no reference. */
    public static final int NONE = 0xFF;

    private static final Pattern TEXT = Pattern.compile("([a-z]+)([0-9]{1,2})");

    /** The top three bits. */
    public enum Kind {
        INPUT(0x00),
        ANALOGUE(0x20),
        ENCODER(0x40),
        COUNTER(0x60),
        OUTPUT(0x80),
        /** A serial link, which may lead to a smart sensor. */
        LINK(0xA0),
        THRESHOLD(0xC0),
        ALARM(0xE0);

        private final int first;

        Kind(int first) {
            this.first = first;
        }

        public Reference number(int number) {
            if (number < 0 || number > 31) {
                throw new IllegalArgumentException("a station has numbers 0 to 31 of each kind, not " + number);
            }
            return new Reference(first + number);
        }

        public boolean measures() {
            return this == ANALOGUE || this == ENCODER || this == COUNTER || this == LINK;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Reference {
        if (code < 0 || code >= NONE) {
            throw new IllegalArgumentException("a reference is 00 to FE, not " + Integer.toHexString(code));
        }
    }

    public static Optional<Reference> of(int code) {
        return code == NONE ? Optional.empty() : Optional.of(new Reference(code));
    }

    /** Reads a name, or two hexadecimal digits. */
    public static Reference parse(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (word.matches("\\p{XDigit}{2}")) {
            return new Reference(Integer.parseInt(word, 16));
        }
        Matcher parts = TEXT.matcher(word);
        for (Kind kind : Kind.values()) {
            if (parts.matches() && kind.key().equals(parts.group(1))) {
                return kind.number(Integer.parseInt(parts.group(2)));
            }
        }
        throw new IllegalArgumentException("'" + text + "' names no channel: write input, analogue, encoder, counter, "
                + "output, link, threshold or alarm and then a number, such as analogue0");
    }

    public Kind kind() {
        return Kind.values()[code >> 5];
    }

    public int number() {
        return code & 0x1F;
    }

    @Override
    public int compareTo(Reference other) {
        return Integer.compare(code, other.code);
    }

    @Override
    public String toString() {
        return kind().key() + number();
    }
}
