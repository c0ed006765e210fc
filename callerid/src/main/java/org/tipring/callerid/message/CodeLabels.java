package org.tipring.callerid.message;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tipring.callerid.Absence;
import org.tipring.core.Bytes;

/** The meanings of one-octet values (EN 300 659-3 clause 5.4). */
final class CodeLabels {
    private static final Map<Integer, String> CALL_TYPES = table(
            "01 voice call",
            "02 ring back when free",
            "03 calling name delivery",
            "04 call return",
            "05 alarm call",
            "06 download",
            "07 reverse charging",
            "10 external call",
            "11 internal call",
            "50 monitoring call",
            "81 message waiting");
    private static final Map<Integer, String> FORWARDING = table(
            "00 unknown",
            "01 on busy",
            "02 on no reply",
            "03 unconditional",
            "04 deflected after alerting",
            "05 deflected at once",
            "06 mobile not reachable");
    private static final Map<Integer, String> CALLING_USERS = table(
            "00 unknown",
            "01 voice call",
            "02 text call",
            "03 VPN",
            "04 mobile phone",
            "05 mobile phone and VPN",
            "06 fax call",
            "07 video call",
            "08 e-mail call",
            "09 operator",
            "0A ordinary subscriber",
            "0B subscriber with priority",
            "0C data call",
            "0D test call",
            "0E telemetric call",
            "0F payphone");
    /** Accounts of Bellcore's values differ; these are the ones that Asterisk uses. */
    private static final Map<Integer, String> REDIRECTIONS =
            table("01 on busy", "02 on no reply", "03 unconditional", "04 forwarded by the terminal", "05 deflected");

    private static final Map<Integer, String> INDICATOR = table("00 off", "FF on");
    private static final Map<Integer, String> SERVICE = table("00 not active", "01 active");

    private CodeLabels() {}

    static Optional<String> of(ParameterType type, int octet) {
        return Optional.ofNullable(
                switch (type) {
                    case NUMBER_ABSENCE, NAME_ABSENCE ->
                        Absence.parse(Character.toString(octet))
                                .map(Absence::label)
                                .orElse(null);
                    case VISUAL_INDICATOR -> INDICATOR.get(octet);
                    case CALL_TYPE -> CALL_TYPES.get(octet);
                    case MESSAGE_COUNT -> octet == 1 ? "1, or an unspecified number" : Integer.toString(octet);
                    case FORWARDING -> FORWARDING.get(octet);
                    case CALLING_USER -> CALLING_USERS.get(octet);
                    case SERVICE_INFORMATION -> SERVICE.get(octet);
                    case REDIRECTION_REASON -> REDIRECTIONS.get(octet);
                    case CALL_QUALIFIER -> octet == 'L' ? "long distance" : null;
                    default -> null;
                });
    }

    static String unlisted(int octet) {
        return (octet >= 0x80 ? "network operator value " : "unknown value ") + Bytes.of(octet);
    }

    /** Reads rows of two hex digits, a space and a label. */
    static Map<Integer, String> table(String... rows) {
        return Stream.of(rows)
                .collect(Collectors.toUnmodifiableMap(row -> Integer.parseInt(row, 0, 2, 16), row -> row.substring(3)));
    }
}
