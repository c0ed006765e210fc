package org.tipring.sms.tpdu;

import java.util.List;
import java.util.Locale;
import org.tipring.core.Bytes;

/** TP-ST: what became of a message (clause 9.2.3.15). */
public record Status(int code) {
    public static final Status DELIVERED = new Status(0x00);
    public static final Status EXPIRED = new Status(0x46);

    private static final List<String> COMPLETIONS = List.of("delivered", "forwarded, but not confirmed", "replaced");
    private static final List<String> TEMPORARY = List.of(
            "congestion",
            "recipient busy",
            "no response",
            "service rejected",
            "quality of service not available",
            "error in the recipient");
    private static final List<String> PERMANENT = List.of(
            "remote procedure error",
            "incompatible destination",
            "rejected by the recipient",
            "not obtainable",
            "quality of service not available",
            "no interworking",
            "expired",
            "deleted by the sender",
            "deleted by the centre",
            "no such message");

    /** The four ranges of codes. */
    public enum Outcome {
        COMPLETED,
        STILL_TRYING,
        FAILED,
        GIVEN_UP
    }

    /** A reserved code counts as 63, service rejected. */
    public Outcome outcome() {
        return isReserved() ? Outcome.GIVEN_UP : List.of(Outcome.values()).get(code >> 5);
    }

    public String describe() {
        String reason = isReserved()
                ? "reserved"
                : (code & 0x10) != 0 ? "the centre's own" : reasons().get(code & 0x0F);
        return Bytes.of(code) + " " + outcome().name().toLowerCase(Locale.ROOT).replace('_', ' ') + ": " + reason;
    }

    private boolean isReserved() {
        return code >= 0x80 || ((code & 0x10) == 0 && (code & 0x0F) >= reasons().size());
    }

    private List<String> reasons() {
        return code < 0x20 ? COMPLETIONS : code >> 5 == 2 ? PERMANENT : TEMPORARY;
    }
}
