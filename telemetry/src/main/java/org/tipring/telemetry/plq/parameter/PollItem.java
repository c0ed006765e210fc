package org.tipring.telemetry.plq.parameter;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tipring.core.Bytes;
import org.tipring.telemetry.plq.Reference;

/**
 * One value of the poll file (S14.7.1.1). It is written as {@code time}, {@code status}, {@code analogue0:mean}, with
 * {@code :4} after it for four bytes, and with {@code @8} for eight periods ago.
 *
 * @param channel for a time or the status it means nothing
 * @param size in bytes
 * @param periodsAgo 0 unless it is one of the earlier values
 */
public record PollItem(Reference channel, Statistic statistic, int size, int periodsAgo) {
    public static final int MAX_PERIODS_AGO = 240;

    private static final Pattern TEXT = Pattern.compile("(\\w+):(mean|max|min|last)(:4)?(?:@([0-9]{1,3}))?");
    private static final Reference NO_CHANNEL = new Reference(0);

    /** From the highest bit down. */
    public enum Statistic {
        MEAN(0x80),
        MAX(0x40),
        MIN(0x20),
        LAST(0x10),
        TIME(0x08),
        STATUS(0x04);

        private final int mode;

        Statistic(int mode) {
            this.mode = mode;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The three parts of the file, in the order in which they are sent. */
    public enum Zone {
        CURRENT(Aspect.CURRENT),
        PAST(Aspect.PAST),
        EARLIER(Aspect.EARLIER);

        final Aspect aspect;

        Zone(Aspect aspect) {
            this.aspect = aspect;
        }

        int itemSize() {
            return this == EARLIER ? 4 : 2;
        }
    }

    static PollItem of(Bytes value) {
        int mode = value.get(1);
        if (mode >> 2 == 1) {
            return new PollItem(NO_CHANNEL, Statistic.STATUS, 1, 0);
        }
        if (value.get(0) == 0) {
            return new PollItem(NO_CHANNEL, Statistic.TIME, 4, 0);
        }
        int periodsAgo = value.length() == 4 ? value.get(2) << 8 | value.get(3) : 0;
        boolean sound = Integer.bitCount(mode >> 4) == 1 && Integer.bitCount(mode & 3) == 1;
        // A mode that makes no sense gets no channel, so that it is refused when it is checked.
        Reference channel = sound ? Reference.of(value.get(0)).orElse(NO_CHANNEL) : NO_CHANNEL;
        Statistic statistic = Statistic.values()[sound ? Integer.numberOfLeadingZeros(mode) - 24 : 0];
        return new PollItem(channel, statistic, (mode & 1) == 0 ? 2 : 4, periodsAgo);
    }

    static PollItem parse(String typed, Zone zone) {
        String text = typed.toLowerCase(Locale.ROOT);
        if (text.equals("time") && zone != Zone.EARLIER) {
            return new PollItem(NO_CHANNEL, Statistic.TIME, 4, 0);
        }
        if (text.equals("status") && zone == Zone.PAST) {
            return new PollItem(NO_CHANNEL, Statistic.STATUS, 1, 0);
        }
        Matcher parts = TEXT.matcher(text);
        if (parts.matches() && (parts.group(4) != null) == (zone == Zone.EARLIER)) {
            Reference channel = Reference.parse(parts.group(1));
            int ago = parts.group(4) == null ? 0 : Integer.parseInt(parts.group(4));
            if (channel.kind().measures() && (zone != Zone.EARLIER || (ago >= 1 && ago <= MAX_PERIODS_AGO))) {
                Statistic statistic = Statistic.valueOf(parts.group(2).toUpperCase(Locale.ROOT));
                return new PollItem(channel, statistic, parts.group(3) == null ? 2 : 4, ago);
            }
        }
        throw Syntax.expected(
                "CHANNEL:mean|max|min|last[:4]" + (zone == Zone.EARLIER ? "@PERIODS, 1 to 240" : ", or time"), typed);
    }

    public boolean isMeasurement() {
        return statistic != Statistic.TIME && statistic != Statistic.STATUS;
    }

    Bytes toBytes() {
        int mode = statistic.mode | (!isMeasurement() ? 0 : size == 2 ? 2 : 1);
        Bytes head = Bytes.of(channel.code(), mode);
        return periodsAgo == 0 ? head : head.concat(Bytes.of(0, periodsAgo));
    }

    @Override
    public String toString() {
        return isMeasurement()
                ? channel + ":" + statistic.key() + (size == 4 ? ":4" : "") + (periodsAgo == 0 ? "" : "@" + periodsAgo)
                : statistic.key();
    }
}
