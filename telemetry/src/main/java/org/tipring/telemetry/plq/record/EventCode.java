package org.tipring.telemetry.plq.record;

import java.util.Optional;

/** The codes of the records of type 02 that come from no way in, with the length of their values (S11.3.4). */
public enum EventCode {
    WATCHDOG(0x80, 0),
    /** The alarm, then 80 if it is raised or 40 if its cause has gone. */
    ALARM(0x81, 2),
    POLL_FILE_OVERFLOW(0x82, 0),
    ROLLING_FILE_OVERFLOW(0x83, 0),
    POWER_UP(0x84, 0),
    MAINTENANCE_ON(0x85, 1),
    MAINTENANCE_OFF(0x86, 1),
    /** The counter, its new value and its old. */
    RESET_BY_CLOCK(0x87, 9),
    /** The counter, the input, the new value and the old. */
    RESET_BY_INPUT(0x88, 10),
    RADIO_CLOCK_STEP(0x89, 4),
    RESET_BY_THRESHOLD(0x8A, 10),
    /** The alarm, the result and whom it called. */
    ALARM_CALL(0x8B, 25),
    ALARM_ACKNOWLEDGED(0x8C, 1);

    private final int code;

    private final int size;

    EventCode(int code, int size) {
        this.code = code;
        this.size = size;
    }

    public static Optional<EventCode> of(int code) {
        return code >= 0x80 && code - 0x80 < values().length ? Optional.of(values()[code - 0x80]) : Optional.empty();
    }

    public int code() {
        return code;
    }

    int size() {
        return size;
    }
}
