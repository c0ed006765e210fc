package org.tipring.sms.protocol2;

import java.util.Optional;
import java.util.stream.Stream;

/** Where a message is to go (annex B.2.2.1). */
public enum Media {
    SMS(0),
    FAX(1),
    EMAIL(2),
    POST(3),
    TELEGRAM(4),
    VOICE(5),
    DATA(6);

    private final int code;

    Media(int code) {
        this.code = code;
    }

    public static Optional<Media> find(int code) {
        return Stream.of(values()).filter(media -> media.code == code).findFirst();
    }

    public int code() {
        return code;
    }

    boolean isMail() {
        return this == EMAIL || this == POST || this == TELEGRAM;
    }
}
