package org.tipring.telemetry.plq.central;

import java.util.function.Predicate;
import org.tipring.telemetry.plq.Address;
import org.tipring.telemetry.plq.link.Ending;
import org.tipring.telemetry.plq.link.LinkSettings;
import org.tipring.telemetry.plq.link.PlqSession;
import org.tipring.telemetry.plq.link.Transfer;
import org.tipring.telemetry.plq.message.Message;

/**
 * The central's end of a station's alarm call (P4.4.3.11). It says only that each alarm arrived. The station hangs up,
 * and waits for {@link CentralSession#acknowledge} in another call.
 */
public final class AlarmReceiver extends PlqSession<CentralEvent> {
    private final Predicate<Address> known;
    private boolean heard;

    /** Stations that are not {@code known} get no answer. */
    public AlarmReceiver(Address central, Predicate<Address> known, LinkSettings link) {
        super(link, central);
        this.known = known;
    }

    @Override
    protected void begin() {}

    @Override
    protected boolean admits(Address sender, Message message) {
        return known.test(sender)
                && (message instanceof Message.Alarm
                        || message == Message.Signal.NAK
                        || message == Message.Signal.ABORT);
    }

    @Override
    protected void received(Transfer transfer) {
        if (transfer.first() instanceof Message.Alarm alarm) {
            heard = true;
            report(new CentralEvent.AlarmRaised(transfer.from(), alarm.time(), alarm.channel(), alarm.value()));
        }
    }

    @Override
    protected void acknowledged(Message first) {}

    @Override
    protected void ended(Ending ending) {
        report(new CentralEvent.Ended(heard ? Ending.Cause.DONE.because("the alarm was received") : ending));
    }
}
