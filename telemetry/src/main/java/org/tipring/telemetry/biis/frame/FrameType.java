package org.tipring.telemetry.biis.frame;

import java.util.stream.Stream;

/** The commands and responses, with their control fields (ETS 300 230 figure 22). */
public enum FrameType {
    I(0x00, 0x80, "information"),
    RR(0x80, 0xF0, "receive ready"),
    RNR(0xA0, 0xF0, "receive not ready"),
    REJ(0x90, 0xF0, "reject"),
    SREJ(0xB0, 0xF0, "selective reject"),
    SABM(0xF4, 0xF7, "set asynchronous balanced mode"),
    DISC(0xC2, 0xF7, "disconnect"),
    UA(0xC6, 0xF7, "unnumbered acknowledgement"),
    DM(0xF0, 0xF7, "disconnected mode"),
    FRMR(0xE1, 0xF7, "frame reject"),
    UI(0xC0, 0xF7, "unnumbered information"),
    SGM(0xD7, 0xF7, "set group mode"),
    /** Any other control field. */
    UNDEFINED(0xF7, 0x00, "undefined");

    private final int code;
    private final int mask;
    private final String title;

    FrameType(int code, int mask, String title) {
        this.code = code;
        this.mask = mask;
        this.title = title;
    }

    public static FrameType of(int control) {
        return Stream.of(values())
                .filter(type -> (control & type.mask) == type.code)
                .findFirst()
                .orElse(UNDEFINED);
    }

    /** Returns the control field with P/F and the sequence numbers at zero. */
    public int code() {
        return code;
    }

    public String title() {
        return title;
    }

    public boolean carriesData() {
        return this == I || this == UI;
    }

    /** Returns whether it has N(R). */
    public boolean isNumbered() {
        return this == I || this == RR || this == RNR || this == REJ || this == SREJ;
    }

    public boolean mayBeCommand() {
        return this != UA && this != DM && this != FRMR && this != UNDEFINED;
    }

    public boolean mayBeResponse() {
        return this != I && this != SABM && this != DISC && this != UI && this != SGM && this != UNDEFINED;
    }
}
