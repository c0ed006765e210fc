package org.tipring.telemetry.biis.frame;

import java.util.List;
import java.util.stream.Stream;

/** Why a frame is answered with FRMR (ETS 300 230 clause 10.6.4). */
public enum Rejection {
    /** Bit w. */
    UNDEFINED(0b1000, "undefined frame"),
    /** Bit x, which is sent with w. */
    DATA_NOT_ALLOWED(0b1100, "data not allowed"),
    /** Bit y. */
    TOO_LONG(0b0010, "too long"),
    /** Bit z. */
    INVALID_NUMBER(0b0001, "invalid N(R)");

    private final int bits;
    private final String title;

    Rejection(int bits, String title) {
        this.bits = bits;
        this.title = title;
    }

    /** Returns the reasons that {@link ControlField#REASONS} gives. */
    public static List<Rejection> of(int reasons) {
        return Stream.of(values())
                .filter(reason -> (reasons & Integer.lowestOneBit(reason.bits)) != 0)
                .toList();
    }

    public int bits() {
        return bits;
    }

    public String title() {
        return title;
    }
}
