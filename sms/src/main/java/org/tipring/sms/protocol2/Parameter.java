package org.tipring.sms.protocol2;

import java.util.Optional;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.sms.tpdu.Validity;

/** A tag and its value. One that is unknown or ill-formed is kept as it came. */
public record Parameter(int code, Bytes value) {
    /** Added to the calling terminal to withhold the caller's number (annex B.2.2.8). */
    public static final int WITHHOLD = 0x10;

    public static Parameter of(Tag tag, Bytes value) {
        if (!tag.fits(value)) {
            throw new IllegalArgumentException(tag.title() + " cannot have " + value.length() + " octets");
        }
        return new Parameter(tag.code(), value);
    }

    public static Parameter of(Tag tag, int octet) {
        return of(tag, Bytes.of(octet));
    }

    /** Returns a request for a status report, or a report's outcome, with the message's number (annex B.2.2.13). */
    public static Parameter notification(int flag, int number) {
        return of(Tag.NOTIFY, new ByteWriter().u8(flag).u16le(number % 8192).toBytes());
    }

    Field explain(int offset, TransferMessage.Kind kind) {
        Optional<Tag> tag = Tag.find(code);
        String meaning = tag.map(known -> known.fits(value) ? meaning(known, kind) : value + " (wrong length)")
                .orElse(value.toString());
        return Field.of(
                tag.map(Tag::title).orElse("Unknown parameter " + Bytes.of(code)), meaning, offset, 3 + value.length());
    }

    private String meaning(Tag tag, TransferMessage.Kind kind) {
        int first = value.isEmpty() ? 0 : value.get(0);
        return switch (tag) {
            case MEDIA -> Media.find(first).map(Media::name).orElse(value.toString());
            case FIRMWARE, PROVIDER, DATA -> value.toString();
            case TEXT, FAX_RECIPIENT, MAIL_ADDRESS, PUBLIC_KEY -> DisplayText.decode(value);
            case TIME -> value.toLatin1().replaceFirst("(..)(..)(..)(..)", "$1-$2 $3:$4");
            case CALLING_NUMBER, CALLED_NUMBER -> value.toLatin1();
            case NO_CALLING_NUMBER -> first == 'P' ? "private" : "unavailable";
            case CALLING_TERMINAL, CALLED_TERMINAL ->
                (first & 0x0F) + ((first & WITHHOLD) == 0 ? "" : ", number withheld");
            case NOTIFY -> {
                String flag = kind == TransferMessage.Kind.SUBMIT
                        ? (first == 0 ? "no report" : "report wanted")
                        : (first == 0 ? "delivered" : "not delivered");
                yield flag + ", message " + (value.get(1) | value.get(2) << 8);
            }
            case RESOURCES -> first % 2 == 1 ? "memory full" : "memory available";
            case RESPONSE -> new Response(first).describe();
            case CAPABILITY -> Capabilities.read(value).describe();
            case REPLACE -> Integer.toString(first);
            case VALIDITY -> Validity.relative(Validity.period(first)).describe();
        };
    }
}
