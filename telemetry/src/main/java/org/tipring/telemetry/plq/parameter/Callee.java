package org.tipring.telemetry.plq.parameter;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tipring.core.Bytes;
import org.tipring.telemetry.plq.Address;
import org.tipring.telemetry.plq.Reference;

/**
 * Whom an alarm is sent to (S14.5.8), written as {@code phone 10-123-001 link0 0123456789} or {@code radio 10-123-001
 * link1}.
 *
 * @param number to dial; empty by radio
 */
public record Callee(Medium medium, Address address, Reference link, String number) {
    private static final int NUMBER_SIZE = 15;

    /** From the highest bit down. */
    public enum Medium {
        RADIO(0x80),
        PHONE(0x40),
        SATELLITE(0x20);

        private final int code;

        Medium(int code) {
            this.code = code;
        }
    }

    public static Optional<Callee> of(Bytes value) {
        int medium = Integer.numberOfLeadingZeros(value.get(0)) - 24;
        if (medium >= Medium.values().length) {
            return Optional.empty();
        }
        int digits = Math.max(0, Math.min(NUMBER_SIZE, value.get(2) - 5));
        String number = Syntaxes.showText(value.slice(8, 8 + digits));
        return Reference.of(value.get(1))
                .map(link -> new Callee(Medium.values()[medium], Address.of(value.slice(3, 8)), link, number));
    }

    static Callee parse(String text) {
        Matcher parts = Pattern.compile("(?i)(radio|phone|satellite) +(\\S+) +(link[0-9]+)(?: +([0-9*#+,]{1,15}))?")
                .matcher(text);
        if (!parts.matches() || (parts.group(4) == null && parts.group(1).equalsIgnoreCase("phone"))) {
            throw Syntax.expected("'phone ADDRESS LINK NUMBER', 'radio ADDRESS LINK' or none", text);
        }
        return new Callee(
                Medium.valueOf(parts.group(1).toUpperCase(Locale.ROOT)),
                Address.parse(parts.group(2)),
                Reference.parse(parts.group(3)),
                Objects.requireNonNullElse(parts.group(4), ""));
    }

    public Bytes toBytes() {
        return Bytes.of(medium.code, link.code(), 5 + number.length())
                .concat(address.toBytes())
                .concat(Syntaxes.parseText(number, NUMBER_SIZE));
    }

    @Override
    public String toString() {
        return (medium.name().toLowerCase(Locale.ROOT) + " " + address + " " + link + " " + number).strip();
    }
}
