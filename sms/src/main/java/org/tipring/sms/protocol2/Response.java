package org.tipring.sms.protocol2;

import java.util.List;
import org.tipring.core.Bytes;

/** The answer to a message (annex B.2.2.16). */
public record Response(int code) {
    public static final Response CONFIRM = new Response(0x00);
    public static final Response REJECT = new Response(0x80);
    public static final Response MEMORY_FULL = new Response(0x81);
    public static final Response UNKNOWN_KEY = new Response(0x82);
    public static final Response TOO_LONG = new Response(0x84);
    public static final Response WRONG_PARAMETER = new Response(0x85);
    public static final Response MISSING_PARAMETER = new Response(0x86);
    public static final Response NOT_AVAILABLE = new Response(0x87);

    private static final List<String> REJECTIONS = List.of(
            "no reason given",
            "memory full",
            "unknown key",
            "wrong e-mail address",
            "too long",
            "wrong parameter",
            "unwanted or missing parameter",
            "feature not available",
            "feature not active",
            "no such terminal");

    public boolean accepted() {
        return code < REJECT.code;
    }

    public String describe() {
        return accepted()
                ? "confirmed"
                : "rejected: "
                        + (code - REJECT.code < REJECTIONS.size()
                                ? REJECTIONS.get(code - REJECT.code)
                                : Bytes.of(code));
    }

    /** Returns the SUBMIT REP or DELIVERY REP that holds it. */
    public TransferMessage message() {
        return new TransferMessage(TransferMessage.Kind.RESPONSE, List.of(Parameter.of(Tag.RESPONSE, code)));
    }
}
