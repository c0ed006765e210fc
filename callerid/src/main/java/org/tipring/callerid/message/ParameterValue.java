package org.tipring.callerid.message;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import org.tipring.callerid.CallTime;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/** What a parameter holds. Text is one character for each octet, since the national character set is not sent. */
public sealed interface ParameterValue
        permits Charge,
                DisplayText,
                NumberQualifier,
                TerminalSelection,
                ParameterValue.Raw,
                ParameterValue.Text,
                ParameterValue.Digits,
                ParameterValue.Coded,
                ParameterValue.DateTime,
                ParameterValue.MessageId,
                ParameterValue.CallDuration,
                ParameterValue.Extension {
    Bytes encode();

    /** Returns its meaning for a person. */
    String describe();

    /** The value of an unknown parameter, or one that does not fit its type. */
    record Raw(Bytes octets) implements ParameterValue {
        @Override
        public Bytes encode() {
            return octets;
        }

        @Override
        public String describe() {
            String text = octets.toLatin1();
            return Text.isPrintable(text) ? '"' + text + '"' : octets.toString();
        }
    }

    /** A name. */
    record Text(String text) implements ParameterValue {
        /** Returns whether all is 7-bit text without controls (ETS 300 659-1 clause 4). */
        public static boolean isPrintable(String text) {
            return text.chars().allMatch(character -> character >= ' ' && character <= '~');
        }

        @Override
        public Bytes encode() {
            return Bytes.ofLatin1(text);
        }

        @Override
        public String describe() {
            return text;
        }
    }

    /** A telephone number (EN 300 659-3 clause 5.4.2). */
    record Digits(String digits) implements ParameterValue {
        public Digits {
            if (!fits(digits)) {
                throw new IllegalArgumentException("a number holds only 0-9 * # - ( ) and spaces, not " + digits);
            }
        }

        public static boolean fits(String text) {
            return text.chars().allMatch(character -> "0123456789*# -()".indexOf(character) >= 0);
        }

        @Override
        public Bytes encode() {
            return Bytes.ofLatin1(digits);
        }

        @Override
        public String describe() {
            return digits;
        }
    }

    /** One octet, whose meaning is given by {@link ParameterType#label}. */
    record Coded(int octet) implements ParameterValue {
        @Override
        public Bytes encode() {
            return Bytes.of(octet);
        }

        @Override
        public String describe() {
            return encode().toHex();
        }
    }

    /** A date and time. Only the complementary one may have seconds (clause 5.4.10). */
    record DateTime(CallTime time, boolean withSeconds) implements ParameterValue {
        @Override
        public Bytes encode() {
            String seconds =
                    withSeconds ? String.format(Locale.ROOT, "%02d", time.time().getSecond()) : "";
            return Bytes.ofLatin1(time.toDigits() + seconds);
        }

        @Override
        public String describe() {
            return time.toString();
        }
    }

    /** A change to a waiting message (clause 5.4.8). */
    record MessageId(int status, int reference) implements ParameterValue {
        private static final Map<Integer, String> STATUSES =
                CodeLabels.table("00 removed", "55 reference only", "FF added");

        @Override
        public Bytes encode() {
            return new ByteWriter().u8(status).u16be(reference).toBytes();
        }

        @Override
        public String describe() {
            return "message " + reference + ", " + STATUSES.getOrDefault(status, CodeLabels.unlisted(status));
        }
    }

    /** How long a call lasted (clause 5.4.20). */
    record CallDuration(Duration duration) implements ParameterValue {
        public CallDuration {
            if (duration.isNegative() || duration.toHours() > 99) {
                throw new IllegalArgumentException("a call lasts 0 to 99 hours, not " + duration);
            }
        }

        @Override
        public Bytes encode() {
            return Bytes.ofLatin1(describe().replace(":", ""));
        }

        @Override
        public String describe() {
            return String.format(
                    Locale.ROOT,
                    "%02d:%02d:%02d",
                    duration.toHours(),
                    duration.toMinutesPart(),
                    duration.toSecondsPart());
        }
    }

    /** Whose private values the message uses (clause 5.4.26). The parts are padded with spaces. */
    record Extension(String country, String operator, String version) implements ParameterValue {
        public Extension {
            if (country.length() != 3 || operator.length() != 4 || version.length() != 3) {
                throw new IllegalArgumentException("country, operator and version have 3, 4 and 3 characters");
            }
        }

        @Override
        public Bytes encode() {
            return Bytes.ofLatin1(country + operator + version);
        }

        @Override
        public String describe() {
            return "country " + country.strip() + ", operator " + operator.strip() + ", version " + version.strip();
        }
    }
}
