package org.tipring.exchange.messages;

import org.tipring.sms.tpdu.Status;

/** The values of TP-ST (TS 23.040 clause 9.2.3.15), in which every outcome is kept whatever its protocol. */
public final class Statuses {
    public static final Status UNCONFIRMED = new Status(0x01);
    public static final Status REPLACED = new Status(0x02);
    public static final Status WAITING = new Status(0x20);
    public static final Status BUSY = new Status(0x21);
    public static final Status NO_RESPONSE = new Status(0x22);
    public static final Status RECIPIENT_ERROR = new Status(0x25);
    public static final Status INCOMPATIBLE = new Status(0x41);
    public static final Status REJECTED = new Status(0x42);
    public static final Status UNOBTAINABLE = new Status(0x43);
    public static final Status DELETED = new Status(0x47);
    public static final Status DELETED_BY_CENTRE = new Status(0x48);
    public static final Status NO_SUCH_MESSAGE = new Status(0x49);

    /** From the range that is left to each centre. */
    public static final Status BAD_PAYER = new Status(0x50);

    private Statuses() {}

    /** Returns what a temporary error becomes when the centre stops trying. */
    static Status givenUp(Status temporary) {
        return new Status(temporary.code() | 0x60);
    }
}
