package org.tipring.callerid.message;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tipring.callerid.CallTime;
import org.tipring.core.Bytes;

/** The layouts of parameter values. */
enum Shape {
    DATE_TIME,
    DIGITS,
    TEXT,
    CODED,
    MESSAGE_ID,
    CHARGE,
    DURATION,
    SELECTION,
    DISPLAY,
    EXTENSION,
    QUALIFIER;

    private static final Pattern HHMMSS = Pattern.compile("(\\d\\d)([0-5]\\d)([0-5]\\d)");

    /** Returns the typed value only if encoding it gives the same octets back. */
    ParameterValue read(Bytes value) {
        ParameterValue typed = value.isEmpty() ? null : typed(value, value.toLatin1());
        return typed != null && typed.encode().equals(value) ? typed : new ParameterValue.Raw(value);
    }

    private @Nullable ParameterValue typed(Bytes value, String text) {
        int first = value.get(0);
        int length = value.length();
        return switch (this) {
            case DATE_TIME ->
                CallTime.parse(text)
                        .map(time -> new ParameterValue.DateTime(time, length > 8))
                        .orElse(null);
            case DIGITS -> ParameterValue.Digits.fits(text) ? new ParameterValue.Digits(text) : null;
            case TEXT -> new ParameterValue.Text(text);
            case CODED -> new ParameterValue.Coded(first);
            case MESSAGE_ID ->
                length == 3 ? new ParameterValue.MessageId(first, value.get(1) << 8 | value.get(2)) : null;
            case CHARGE -> Charge.read(text).orElse(null);
            case DURATION -> duration(text);
            case SELECTION -> TerminalSelection.read(value).orElse(null);
            case DISPLAY -> new DisplayText(first >= 0x80, first & 0x7F, text.substring(1));
            case EXTENSION ->
                length == 10
                        ? new ParameterValue.Extension(text.substring(0, 3), text.substring(3, 7), text.substring(7))
                        : null;
            case QUALIFIER -> NumberQualifier.read(first);
        };
    }

    private static @Nullable ParameterValue duration(String text) {
        Matcher parts = HHMMSS.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        return new ParameterValue.CallDuration(Duration.ofHours(Long.parseLong(parts.group(1)))
                .plusMinutes(Long.parseLong(parts.group(2)))
                .plusSeconds(Long.parseLong(parts.group(3))));
    }
}
