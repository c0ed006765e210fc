package org.tipring.sms.protocol2;

import java.util.Optional;
import java.util.stream.Stream;
import org.tipring.core.Bytes;

/** The parameters of annex B.2.2, each with the lengths that its value may have. */
public enum Tag {
    MEDIA(0x10, "Media", 1, 1),
    FIRMWARE(0x11, "Firmware version", 6, 6),
    PROVIDER(0x12, "Provider", 3, 3),
    TEXT(0x13, "Text", 0, 0xFFFF),
    TIME(0x14, "Date and time", 8, 8),
    CALLING_NUMBER(0x15, "Calling line identity", 0, 20),
    NO_CALLING_NUMBER(0x16, "Reason for absence of number", 1, 1),
    CALLING_TERMINAL(0x17, "Calling terminal", 1, 1),
    CALLED_NUMBER(0x18, "Called line identity", 0, 20),
    FAX_RECIPIENT(0x19, "Fax recipient", 0, 255),
    MAIL_ADDRESS(0x1A, "Mail address", 0, 256),
    CALLED_TERMINAL(0x1B, "Called terminal", 1, 1),
    NOTIFY(0x1C, "Notify", 3, 3),
    PUBLIC_KEY(0x1D, "Public key", 1, 5),
    RESOURCES(0x1E, "Terminal resources", 1, 64),
    RESPONSE(0x1F, "Response", 1, 1),
    CAPABILITY(0x20, "Bearer capability", 1, 20),
    REPLACE(0x21, "Replace type", 1, 1),
    VALIDITY(0x22, "Validity period", 1, 1),
    DATA(0x23, "Data", 0, 0xFFFF);

    private final int code;
    private final String title;
    private final int minLength;
    private final int maxLength;

    Tag(int code, String title, int minLength, int maxLength) {
        this.code = code;
        this.title = title;
        this.minLength = minLength;
        this.maxLength = maxLength;
    }

    public static Optional<Tag> find(int code) {
        return Stream.of(values()).filter(tag -> tag.code == code).findFirst();
    }

    public int code() {
        return code;
    }

    public String title() {
        return title;
    }

    public boolean fits(Bytes value) {
        return value.length() >= minLength && value.length() <= maxLength;
    }
}
