package org.tipring.telemetry.plq.station;

import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.message.Message;
import org.tipring.telemetry.plq.parameter.Callee;

/** A call that the station wants made. Tell {@link Station#called} how it went. */
public record AlarmCall(Reference alarm, Callee callee, Message.Alarm message) {
    /** With their codes in the archive (S11.3.4). */
    public enum Result {
        DELIVERED(0),
        NO_ANSWER(1),
        BUSY(2),
        MODEM_BUSY(3),
        MODEM_ERROR(4);

        final int code;

        Result(int code) {
            this.code = code;
        }
    }
}
