package org.tipring.callerid.message;

import java.util.List;
import java.util.Optional;

/** The standard message types (EN 300 659-3 table 1, and Bellcore's). */
public enum MessageType {
    SINGLE_DATA(0x04, "Single data message (SDMF)"),
    SINGLE_DATA_WAITING(0x06, "Message waiting (SDMF)"),
    CALL_SETUP(0x80, "Call set-up"),
    TEST(0x81, "Test"),
    MESSAGE_WAITING(0x82, "Message waiting indicator"),
    ADVICE_OF_CHARGE(0x86, "Advice of charge"),
    SHORT_MESSAGE(0x89, "Short message");

    private static final int FIRST_OPERATOR_CODE = 0xF1;
    private static final List<MessageType> ALL = List.of(values());

    private final int code;
    private final String title;

    MessageType(int code, String title) {
        this.code = code;
        this.title = title;
    }

    public static Optional<MessageType> find(int code) {
        return ALL.stream().filter(type -> type.code == code).findFirst();
    }

    /** Returns whether a code is reserved for network operators. */
    public static boolean isOperators(int code) {
        return code >= FIRST_OPERATOR_CODE;
    }

    /** Returns whether the body of a message of this type is a list of parameters. */
    public static boolean hasParameters(int code) {
        return code >= CALL_SETUP.code;
    }

    static String titleOf(int code) {
        return find(code)
                .map(MessageType::title)
                .orElse(isOperators(code) ? "Network operator message" : "Unknown message");
    }

    public int code() {
        return code;
    }

    public String title() {
        return title;
    }
}
