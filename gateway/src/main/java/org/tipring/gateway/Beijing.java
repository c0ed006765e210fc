package org.tipring.gateway;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** Both protocols keep Beijing time, and write it in digits. */
public final class Beijing {
    public static final ZoneOffset OFFSET = ZoneOffset.ofHours(8);

    private Beijing() {}

    /** Returns yyyyMMddHHmmss. */
    public static String digits(Instant time) {
        return Long.toString(time.atOffset(OFFSET).getYear() * 10_000_000_000L + stamp(time));
    }

    /** Returns the decimal number MMddHHmmss. */
    public static long stamp(Instant time) {
        LocalDateTime local = LocalDateTime.ofInstant(time, OFFSET);
        return local.getMonthValue() * 100_000_000L
                + local.getDayOfMonth() * 1_000_000L
                + local.getHour() * 10_000L
                + local.getMinute() * 100L
                + local.toLocalTime().getSecond();
    }

    /** Returns a time in the form that both take from SMPP. */
    public static String absolute(Instant time) {
        return digits(time).substring(2) + "032+";
    }
}
