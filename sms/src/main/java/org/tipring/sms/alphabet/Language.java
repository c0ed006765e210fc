package org.tipring.sms.alphabet;

import java.util.Optional;
import java.util.stream.Stream;

/** The languages that have shift tables (TS 23.038 table 6.2.1.2.4.1). */
public enum Language {
    DEFAULT(0),
    TURKISH(1),
    /** It has a single-shift table only. */
    SPANISH(2),
    PORTUGUESE(3),
    BENGALI(4),
    GUJARATI(5),
    HINDI(6),
    KANNADA(7),
    MALAYALAM(8),
    ORIYA(9),
    PUNJABI(10),
    TAMIL(11),
    TELUGU(12),
    URDU(13);

    private final int code;

    Language(int code) {
        this.code = code;
    }

    public static Optional<Language> find(int code) {
        return Stream.of(values()).filter(language -> language.code == code).findFirst();
    }

    public int code() {
        return code;
    }
}
