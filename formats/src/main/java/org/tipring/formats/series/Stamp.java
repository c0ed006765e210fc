package org.tipring.formats.series;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A date and time as it was written.
 *
 * @param first the day or the month, whichever came first
 * @param order which that is, if the form says so
 */
record Stamp(int year, int first, int second, Optional<DateOrder> order, String clock) {
    private static final String REST = "(?:(?:[Tt]|,? +(?:à +)?)(\\d.*))?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)" + REST);
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)[-/.](\\d\\d?)[-/.](\\d{4}|\\d\\d)" + REST);
    private static final Pattern NAMED =
            Pattern.compile("(\\d\\d?)(?:er)?[- ](\\p{L}{3,9})\\.?[- ](\\d{4}|\\d\\d)" + REST);
    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(\\d\\d?)[:h](\\d\\d)?(?::(\\d\\d)(?:[.,]\\d{1,9})?)? ?([ap]m)? ?(Z|UTC|TU|[-+]\\d\\d(?::?\\d\\d)?)?");

    /** French, then English where it differs. */
    private static final List<String> MONTHS = List.of(
            "jan",
            "f[eé]v|feb",
            "mar",
            "avr|apr",
            "mai|may",
            "juin|jun",
            "juil|jul",
            "ao[uû]|aug",
            "sep",
            "oct",
            "nov",
            "d[eé]c");

    /** PLQ 2000's calendar ends in 2078. */
    private static final int LAST_YEAR = 78;

    static Optional<Stamp> parse(String cell) {
        Matcher date = YEAR_FIRST.matcher(cell);
        if (date.matches()) {
            return Optional.of(of(date, 1, number(date, 2), number(date, 3), Optional.of(DateOrder.MONTH_FIRST)));
        }
        if (date.usePattern(YEAR_LAST).matches()) {
            return Optional.of(of(date, 3, number(date, 1), number(date, 2), Optional.empty()));
        }
        if (!date.usePattern(NAMED).matches()) {
            return Optional.empty();
        }
        String name = date.group(2).toLowerCase(Locale.ROOT);
        return IntStream.rangeClosed(1, MONTHS.size())
                .filter(month -> name.matches("(" + MONTHS.get(month - 1) + ").*"))
                .mapToObj(month -> of(date, 3, number(date, 1), month, Optional.of(DateOrder.DAY_FIRST)))
                .findFirst();
    }

    static boolean isClock(String cell) {
        return CLOCK.matcher(cell).matches();
    }

    /** Returns the order that this date proves for those written like it. */
    Optional<DateOrder> evidence() {
        if (order.isPresent() || (first > 12) == (second > 12)) {
            return Optional.empty();
        }
        return Optional.of(first > 12 ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST);
    }

    boolean isAmbiguous() {
        return order.isEmpty() && first != second && first <= 12 && second <= 12;
    }

    /**
     * Returns the time, in the zone unless it names its own offset.
     *
     * @throws DateTimeException if there is no such time
     */
    ZonedDateTime in(ZoneId zone, DateOrder usual) {
        LocalDate day = order.orElse(usual) == DateOrder.DAY_FIRST
                ? LocalDate.of(year, second, first)
                : LocalDate.of(year, first, second);
        Matcher time = CLOCK.matcher(clock.isEmpty() ? "0:00" : clock);
        if (!time.matches()) {
            throw new DateTimeException("the time of day should be like 14:30");
        }
        int hour = number(time, 1);
        if (time.group(4) != null && hour <= 12) {
            hour = hour % 12 + (time.group(4).equalsIgnoreCase("pm") ? 12 : 0);
        }
        LocalDateTime local = hour == 24 && number(time, 2) + number(time, 3) == 0
                ? day.plusDays(1).atStartOfDay()
                : day.atTime(hour, number(time, 2), number(time, 3));
        String offset = time.group(5);
        if (offset != null) {
            return local.atZone(Character.isLetter(offset.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(offset));
        }
        if (zone.getRules().getValidOffsets(local).isEmpty()) {
            throw new DateTimeException("the clocks of " + zone + " skip it");
        }
        return local.atZone(zone);
    }

    private static Stamp of(Matcher date, int yearGroup, int first, int second, Optional<DateOrder> order) {
        int year = number(date, yearGroup);
        if (date.group(yearGroup).length() == 2) {
            year += year <= LAST_YEAR ? 2000 : 1900;
        }
        return new Stamp(year, first, second, order, Objects.requireNonNullElse(date.group(4), ""));
    }

    private static int number(Matcher matcher, int group) {
        return matcher.group(group) == null ? 0 : Integer.parseInt(matcher.group(group));
    }
}
