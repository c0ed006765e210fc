package org.tipring.sms.tpdu;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tipring.core.Bytes;

/**
 * TP-VP: how long a centre keeps trying (clause 9.2.3.12).
 *
 * @param format TP-VPF: 0 none, 1 enhanced, 2 relative or 3 absolute
 */
public record Validity(int format, Bytes octets) {
    public static final Validity NONE = new Validity(0, Bytes.EMPTY);

    private static final int ENHANCED = 1;
    private static final int RELATIVE = 2;
    private static final int ABSOLUTE = 3;
    private static final int SINGLE_SHOT = 0x40;

    public Validity {
        if (octets.length() != lengthOf(Objects.checkIndex(format, 4))) {
            throw new IllegalArgumentException("validity format " + format + " has " + lengthOf(format) + " octets");
        }
    }

    /** Returns the shortest relative period that is at least as long, or else the longest, which is 63 weeks. */
    public static Validity relative(Duration period) {
        int code = IntStream.range(0, 255)
                .filter(step -> period(step).compareTo(period) >= 0)
                .findFirst()
                .orElse(255);
        return new Validity(RELATIVE, Bytes.of(code));
    }

    public static Validity absolute(OffsetDateTime end) {
        return new Validity(ABSOLUTE, Timestamp.of(end).octets());
    }

    /** Returns a period that is exact to the second if it is under 100 hours, with only one attempt if wanted. */
    public static Validity enhanced(Duration period, boolean singleShot) {
        Bytes value;
        if (period.toSeconds() <= 255) {
            value = Bytes.of(2, (int) Math.max(1, period.toSeconds()));
        } else if (period.toHours() < 100) {
            value = Bytes.of(
                    3,
                    Timestamp.swapped((int) period.toHours()),
                    Timestamp.swapped(period.toMinutesPart()),
                    Timestamp.swapped(period.toSecondsPart()));
        } else {
            value = Bytes.of(1).concat(relative(period).octets());
        }
        byte[] padded = Arrays.copyOf(value.toArray(), Timestamp.LENGTH);
        padded[0] |= (byte) (singleShot ? SINGLE_SHOT : 0);
        return new Validity(ENHANCED, Bytes.copyOf(padded));
    }

    /** Returns what one octet of relative validity stands for (clause 9.2.3.12.1). */
    public static Duration period(int code) {
        if (code <= 167) {
            return Duration.ofMinutes(code <= 143 ? 5L * (code + 1) : 720 + 30L * (code - 143));
        }
        return Duration.ofDays(code <= 196 ? code - 166 : 7L * (code - 192));
    }

    static int lengthOf(int format) {
        return format == 0 ? 0 : format == RELATIVE ? 1 : Timestamp.LENGTH;
    }

    /** Returns how long it lasts from submission, if it says so. */
    public Optional<Duration> period() {
        if (format != ENHANCED) {
            return format == RELATIVE ? Optional.of(period(octets.get(0))) : Optional.empty();
        }
        int at = 1;
        while (at < Timestamp.LENGTH - 3 && octets.get(at - 1) >= 0x80) {
            at++;
        }
        int[] clock = octets.slice(at, at + 3).stream().map(Timestamp::digits).toArray();
        return switch (octets.get(0) & 7) {
            case 1 -> Optional.of(period(octets.get(at)));
            case 2 -> Optional.of(Duration.ofSeconds(octets.get(at)));
            case 3 ->
                IntStream.of(clock).anyMatch(field -> field < 0)
                        ? Optional.empty()
                        : Optional.of(
                                Duration.ofHours(clock[0]).plusMinutes(clock[1]).plusSeconds(clock[2]));
            default -> Optional.empty();
        };
    }

    /** Returns when a message that was submitted at some time expires, if it says. */
    public Optional<OffsetDateTime> end(OffsetDateTime submitted) {
        return format == ABSOLUTE ? new Timestamp(octets).time() : period().map(submitted::plus);
    }

    public boolean isSingleShot() {
        return format == ENHANCED && (octets.get(0) & SINGLE_SHOT) != 0;
    }

    public String describe() {
        if (format == ABSOLUTE) {
            return "until " + new Timestamp(octets).describe();
        }
        String length = period().map(time -> time.toSeconds() % 86_400 == 0
                        ? time.toDays() + " d"
                        : time.toString().substring(2).toLowerCase(Locale.ROOT))
                .orElse("not given");
        return length + (format == ENHANCED ? " (enhanced format)" : "") + (isSingleShot() ? ", one attempt only" : "");
    }
}
