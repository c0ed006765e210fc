package org.tipring.callerid;

import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The exchange's clock, which has no year and no zone (EN 300 659-3 clause 5.4.1). */
public record CallTime(MonthDay day, LocalTime time) {
    private static final Pattern DIGITS = Pattern.compile("\\d{8}(\\d\\d)?");

    /** Reads MMDDhhmm or MMDDhhmmss; nothing unless it is a real date and time. */
    public static Optional<CallTime> parse(String text) {
        if (!DIGITS.matcher(text).matches()) {
            return Optional.empty();
        }
        try {
            LocalTime time = LocalTime.of(pair(text, 4), pair(text, 6), text.length() > 8 ? pair(text, 8) : 0);
            return Optional.of(new CallTime(MonthDay.of(pair(text, 0), pair(text, 2)), time));
        } catch (DateTimeException noSuchTime) {
            return Optional.empty();
        }
    }

    /** Returns MMDDhhmm. */
    public String toDigits() {
        return String.format(
                Locale.ROOT,
                "%02d%02d%02d%02d",
                day.getMonthValue(),
                day.getDayOfMonth(),
                time.getHour(),
                time.getMinute());
    }

    /** Returns a form such as "15 March 10:30". */
    @Override
    public String toString() {
        return day.getDayOfMonth() + " " + day.getMonth().getDisplayName(TextStyle.FULL, Locale.ENGLISH) + " " + time;
    }

    private static int pair(String text, int at) {
        return Integer.parseInt(text, at, at + 2, 10);
    }
}
