package org.tipring.sms.smpp;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Times as YYMMDDhhmmsstnnp, where nn is quarter hours from UTC and p is their sign, or R for a time from now (clause 7.1). */
public final class SmppTime {
    private static final Pattern FORM = Pattern.compile("\\d{15}[-+R]");

    private SmppTime() {}

    /** Returns nothing for the empty text, and throws {@link IllegalArgumentException} for what is no time. */
    public static Optional<Instant> parse(String text, Instant now) {
        if (text.isEmpty()) {
            return Optional.empty();
        }
        if (!FORM.matcher(text).matches()) {
            throw new IllegalArgumentException("a time is 15 digits and +, - or R");
        }
        int[] pair = IntStream.of(0, 2, 4, 6, 8, 10, 13)
                .map(at -> Integer.parseInt(text, at, at + 2, 10))
                .toArray();
        if (text.endsWith("R")) {
            return Optional.of(now.atOffset(ZoneOffset.UTC)
                    .plusYears(pair[0])
                    .plusMonths(pair[1])
                    .plusDays(pair[2])
                    .plusHours(pair[3])
                    .plusMinutes(pair[4])
                    .plusSeconds(pair[5])
                    .toInstant());
        }
        try {
            return Optional.of(LocalDateTime.of(2000 + pair[0], pair[1], pair[2], pair[3], pair[4], pair[5])
                    .toInstant(ZoneOffset.ofTotalSeconds((text.endsWith("-") ? -900 : 900) * pair[6])));
        } catch (DateTimeException impossible) {
            throw new IllegalArgumentException("there is no such time", impossible);
        }
    }

    public static String format(Instant time) {
        return DateTimeFormatter.ofPattern("uuMMddHHmmss'000+'", Locale.ROOT).format(time.atOffset(ZoneOffset.UTC));
    }
}
