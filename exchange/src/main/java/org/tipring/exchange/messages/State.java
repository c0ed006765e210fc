package org.tipring.exchange.messages;

import org.tipring.sms.tpdu.Status;

/** Where a message stands. */
public enum State {
    /** Some of its parts have yet to come. */
    ASSEMBLING,
    QUEUED,
    /** A provider has it, and a receipt is awaited. */
    FORWARDED,
    DELIVERED,
    /** A provider took it, and said no more. */
    SENT,
    EXPIRED,
    FAILED,
    CANCELLED,
    REPLACED;

    /** Returns the end that a final TP-ST stands for. */
    public static State after(Status status) {
        return switch (status.code()) {
            case 0x00 -> DELIVERED;
            case 0x01 -> SENT;
            case 0x02 -> REPLACED;
            case 0x46 -> EXPIRED;
            case 0x47, 0x48 -> CANCELLED;
            default -> FAILED;
        };
    }
}
