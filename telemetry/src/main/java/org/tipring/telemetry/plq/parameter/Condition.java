package org.tipring.telemetry.plq.parameter;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tipring.core.Bytes;
import org.tipring.telemetry.plq.Reference;

/**
 * One of the causes that turn an output on (S14.5.5), written as {@code threshold0}, {@code not input3} or {@code
 * input3 for 25}.
 *
 * @param cause an input or a threshold; or an encoder, whose strobe the output then is
 * @param state that of the cause which turns it on
 * @param tenths of a second for which it stays on, or 0 for as long as the cause lasts
 */
public record Condition(Reference cause, boolean state, int tenths) {
    public static Optional<Condition> of(Bytes value) {
        return Reference.of(value.get(0))
                .map(cause -> new Condition(
                        cause, value.get(2) != 0 || cause.kind() == Reference.Kind.ENCODER, value.get(1)));
    }

    static Condition parse(String text) {
        Matcher parts = Pattern.compile("(?i)(not +)?((?:input|threshold|encoder)[0-9]+)(?: +for +([0-9]{1,3}))?")
                .matcher(text);
        if (!parts.matches() || (parts.group(3) != null && Integer.parseInt(parts.group(3)) > 255)) {
            throw Syntax.expected("'[not] INPUT|THRESHOLD [for TENTHS]', an encoder or none", text);
        }
        int tenths = parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3));
        return new Condition(Reference.parse(parts.group(2)), parts.group(1) == null, tenths);
    }

    Bytes toBytes() {
        return cause.kind() == Reference.Kind.ENCODER
                ? Bytes.of(cause.code(), 0, 0)
                : Bytes.of(cause.code(), tenths, state ? 1 : 0);
    }

    @Override
    public String toString() {
        return (state ? "" : "not ") + cause + (tenths == 0 ? "" : " for " + tenths);
    }
}
