package org.tipring.telemetry.plq.station;

import java.util.List;
import org.tipring.telemetry.plq.Address;
import org.tipring.telemetry.plq.link.Ending;
import org.tipring.telemetry.plq.link.LinkSettings;
import org.tipring.telemetry.plq.link.PlqSession;
import org.tipring.telemetry.plq.link.Transfer;
import org.tipring.telemetry.plq.message.Message;

/** The station's end of an alarm call. It hangs up as soon as it has the ACK (P4.4.3.11). */
final class AlarmSession extends PlqSession<Ending> {
    private final AlarmCall call;

    AlarmSession(AlarmCall call, LinkSettings settings, Address station) {
        super(settings, station);
        this.call = call;
    }

    @Override
    protected void begin() {
        send(call.callee().address(), List.of(call.message()));
    }

    @Override
    protected boolean admits(Address sender, Message message) {
        return sender.equals(call.callee().address())
                && (message == Message.Signal.ACK || message == Message.Signal.NAK || message == Message.Signal.ABORT);
    }

    @Override
    protected void received(Transfer transfer) {}

    @Override
    protected void acknowledged(Message first) {
        end(Ending.Cause.DONE.because("the alarm was delivered"));
    }

    @Override
    protected void ended(Ending ending) {
        report(ending);
    }
}
