package org.tipring.telemetry.biis;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/** The 64 operating mode characteristics (OMC), in the order of their codes (ETS 300 230 clause 7.2 and annex E). */
public enum OperatingMode {
    EMERGENCY_RESET,
    CANCEL,
    CLEAR_DOWN,
    MAINTENANCE_ID,
    KEY_ON,
    KEY_OFF,
    REPEATER_ON,
    REPEATER_OFF,

    EMERGENCY_CALL,
    PRIORITY_CALL,
    NORMAL_CALL,
    TELEPHONE_CALL,
    BROADCAST_CALL,
    CALL_BACK_REQUEST,
    MANUAL_RESPONSE,
    EXTERNAL_ADDRESSING,

    EMERGENCY_ACK,
    REPEAT_ACK,
    GENERAL_ACK,
    ABSENT_ACK,
    BUSY_ACK,
    CALL_BACK_ACK,
    INTERMEDIATE_ACK,
    REJECT_ACK,

    SYSTEM_CONTROL,
    SHORT_DATA,
    DIALOGUE_DATA,
    CHANGE_CHANNEL,
    VOTE_NOW,
    STATUS_REQUEST,
    MOBILE_ENABLE,
    MOBILE_DISABLE,

    STATUS_1,
    STATUS_2,
    STATUS_3,
    STATUS_4,
    STATUS_5,
    STATUS_6,
    STATUS_7,
    STATUS_8,
    STATUS_9,
    STATUS_10,
    STATUS_11,
    STATUS_12,
    STATUS_13,
    STATUS_14,
    STATUS_15,
    STATUS_16,

    RESERVED_0,
    RESERVED_1,
    RESERVED_2,
    RESERVED_3,
    RESERVED_4,
    RESERVED_5,
    RESERVED_6,
    RESERVED_7,

    CUSTOM_0,
    CUSTOM_1,
    CUSTOM_2,
    CUSTOM_3,
    CUSTOM_4,
    CUSTOM_5,
    CUSTOM_6,
    CUSTOM_7;

    private static final List<OperatingMode> ALL = List.of(values());
    private static final int ACKNOWLEDGEMENTS = 2;
    private static final int STATUSES = 16;

    /** Returns the mode with a code from 0 to 63. */
    public static OperatingMode of(int code) {
        Limits.within("an operating mode", code, 0, ALL.size() - 1);
        return ALL.get(code);
    }

    /** Returns a status from 1 to 16. */
    public static OperatingMode status(int number) {
        Limits.within("a status", number, 1, STATUSES);
        return of(STATUS_1.code() + number - 1);
    }

    /** Returns CAT and FNC as six bits. */
    public int code() {
        return ALL.indexOf(this);
    }

    public int category() {
        return code() / 8;
    }

    public int function() {
        return code() % 8;
    }

    public boolean isAcknowledgement() {
        return category() == ACKNOWLEDGEMENTS;
    }

    /** Returns 1 to 16 if this is a status. */
    public OptionalInt statusNumber() {
        int number = code() - STATUS_1.code() + 1;
        return number >= 1 && number <= STATUSES ? OptionalInt.of(number) : OptionalInt.empty();
    }

    /** Returns its name on the command line and in JSON, such as {@code normal-call}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns its name in a sentence. */
    public String title() {
        return switch (this) {
            case MAINTENANCE_ID -> "maintenance identification";
            case KEY_ON -> "transmitter key on";
            case KEY_OFF -> "transmitter key off";
            case ABSENT_ACK -> "absent or unavailable acknowledgement";
            default -> id().replaceFirst("-ack$", "-acknowledgement").replace('-', ' ');
        };
    }
}
