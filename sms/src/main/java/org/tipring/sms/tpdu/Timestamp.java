package org.tipring.sms.tpdu;

import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tipring.core.Bytes;

/** Seven octets of swapped digits: local time to the second, and its zone in quarter hours (clause 9.2.3.11). */
public record Timestamp(Bytes octets) {
    static final int LENGTH = 7;

    private static final int QUARTER_HOUR = 900;
    private static final int NEGATIVE = 0x08;

    /** No century is sent. Years from 90 are taken to be of the 1900s. */
    private static final int FIRST_YEAR = 1990;

    public Timestamp {
        if (octets.length() != LENGTH) {
            throw new IllegalArgumentException("a time stamp has " + LENGTH + " octets, not " + octets.length());
        }
    }

    public static Timestamp of(OffsetDateTime time) {
        int quarters = time.getOffset().getTotalSeconds() / QUARTER_HOUR;
        OffsetDateTime local = time.withOffsetSameInstant(ZoneOffset.ofTotalSeconds(quarters * QUARTER_HOUR));
        if (local.getYear() < FIRST_YEAR || local.getYear() >= FIRST_YEAR + 100) {
            throw new IllegalArgumentException("a time stamp holds the years " + FIRST_YEAR + " to " + (FIRST_YEAR + 99)
                    + ", not " + local.getYear());
        }
        int[] fields = IntStream.of(
                        local.getYear() % 100,
                        local.getMonthValue(),
                        local.getDayOfMonth(),
                        local.getHour(),
                        local.getMinute(),
                        local.getSecond())
                .map(Timestamp::swapped)
                .toArray();
        return new Timestamp(
                Bytes.of(fields).concat(Bytes.of(swapped(Math.abs(quarters)) | (quarters < 0 ? NEGATIVE : 0))));
    }

    /** Returns nothing if it is not a real time, as some centres' are not. */
    public Optional<OffsetDateTime> time() {
        int[] fields =
                octets.slice(0, LENGTH - 1).stream().map(Timestamp::digits).toArray();
        int zone = octets.get(LENGTH - 1);
        int quarters = digits(zone & ~NEGATIVE);
        if (quarters < 0 || IntStream.of(fields).anyMatch(field -> field < 0)) {
            return Optional.empty();
        }
        try {
            ZoneOffset offset =
                    ZoneOffset.ofTotalSeconds(((zone & NEGATIVE) == 0 ? quarters : -quarters) * QUARTER_HOUR);
            int year = FIRST_YEAR + Math.floorMod(fields[0] - FIRST_YEAR, 100);
            return Optional.of(
                    OffsetDateTime.of(year, fields[1], fields[2], fields[3], fields[4], fields[5], 0, offset));
        } catch (DateTimeException noSuchTime) {
            return Optional.empty();
        }
    }

    public String describe() {
        return time().map(DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss xxx", Locale.ROOT)::format)
                .orElse(octets + " (not a time)");
    }

    static int swapped(int value) {
        return value % 10 << 4 | value / 10;
    }

    /** Returns -1 if they are not digits. */
    static int digits(int octet) {
        return (octet & 0x0F) > 9 || octet >> 4 > 9 ? -1 : 10 * (octet & 0x0F) + (octet >> 4);
    }
}
