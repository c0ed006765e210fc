package org.tipring.telemetry.plq;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/** A day, an hour and a minute in four bytes, by the station's own clock and with no time zone (S3). */
public final class Timestamps {
    /** Days are numbered as spreadsheets do, which is only regular from here on. */
    public static final LocalDateTime FIRST = LocalDateTime.of(1900, 3, 1, 0, 0);

    public static final LocalDateTime LAST = LocalDateTime.of(2078, 12, 31, 23, 59);

    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    private Timestamps() {}

    public static boolean canHold(LocalDateTime time) {
        return !time.isBefore(FIRST) && !minute(time).isAfter(LAST);
    }

    public static LocalDateTime minute(LocalDateTime time) {
        return time.truncatedTo(ChronoUnit.MINUTES);
    }

    /** Returns the start of the period that a time is in. Periods keep step with the hour (S11.1.5). */
    public static LocalDateTime floor(LocalDateTime time, Duration period) {
        long second = time.toEpochSecond(ZoneOffset.UTC);
        return LocalDateTime.ofEpochSecond(second - Math.floorMod(second, period.toSeconds()), 0, ZoneOffset.UTC);
    }

    public static Bytes encode(LocalDateTime time) {
        long day = time.toLocalDate().toEpochDay() - DAY_ZERO.toEpochDay();
        if (day < 0 || day > 0xFFFF) {
            throw new IllegalArgumentException("PLQ 2000 has the years 1900 to 2078, not " + time.getYear());
        }
        return Bytes.of((int) day >> 8, (int) day & 0xFF, time.getHour(), time.getMinute());
    }

    public static LocalDateTime read(ByteReader reader) throws MalformedException {
        int offset = reader.offset();
        int day = reader.u16be("a day");
        int hour = reader.u8("an hour");
        int minute = reader.u8("a minute");
        if (hour > 23 || minute > 59) {
            throw new MalformedException(offset + 2L, "a time of day", hour + ":" + minute);
        }
        return DAY_ZERO.plusDays(day).atTime(hour, minute);
    }
}
