package org.tipring.exchange.central;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Table;

/**
 * When a station is called.
 *
 * @param every counted from midnight UTC; empty if it is called only at the {@code times}, or when asked
 * @param times of the day, in the station's zone
 * @param retry the wait after a failed call, which then doubles
 * @param tries how many calls are made before the next time in the schedule is waited for
 */
record Schedule(Optional<Duration> every, List<LocalTime> times, ZoneId zone, Duration retry, int tries) {
    /** For a station that is called only when asked. */
    static final Instant NEVER = Instant.parse("9999-01-01T00:00:00Z");

    /** A station stores a period's value just after the period has ended. */
    private static final Duration SETTLING = Duration.ofSeconds(5);

    static Schedule read(Table table, ZoneId zone) throws ConfigException {
        List<LocalTime> times = new ArrayList<>();
        for (String time : table.get("at").texts(List.of())) {
            if (!time.matches("([01]\\d|2[0-3]):[0-5]\\d")) {
                throw table.mistake("at", "a time of day is written like \"06:30\"");
            }
            times.add(LocalTime.parse(time));
        }
        boolean never = table.get("every").text(times.isEmpty() ? "" : "never").equalsIgnoreCase("never");
        return new Schedule(
                never ? Optional.empty() : Optional.of(table.get("every").duration(Duration.ofHours(1))),
                times,
                zone,
                table.get("retry").duration(Duration.ofMinutes(2)),
                table.get("tries").integer(1, 20, 3));
    }

    /** Returns the first time in the schedule after {@code now}. */
    Instant next(Instant now) {
        Stream<Instant> periodic = every.stream().map(period -> {
            Duration offset = period.compareTo(Duration.ofMinutes(1)) < 0 ? Duration.ZERO : SETTLING;
            long done = Math.floorDiv(now.minus(offset).toEpochMilli(), period.toMillis());
            return Instant.EPOCH.plus(period.multipliedBy(done + 1)).plus(offset);
        });
        LocalDate today = LocalDate.ofInstant(now, zone);
        Stream<Instant> daily = times.stream()
                .flatMap(time -> Stream.of(today, today.plusDays(1))
                        .map(day -> day.atTime(time).atZone(zone).toInstant().plus(SETTLING)));
        return Stream.concat(periodic, daily)
                .filter(now::isBefore)
                .min(Comparator.naturalOrder())
                .orElse(NEVER);
    }

    /** Returns when to call after so many calls in a row have failed. */
    Instant afterFailure(Instant now, int failures) {
        int made = failures % tries;
        Instant again = made == 0 ? NEVER : now.plus(retry.multipliedBy(1L << (made - 1)));
        return Collections.min(List.of(again, next(now)));
    }
}
