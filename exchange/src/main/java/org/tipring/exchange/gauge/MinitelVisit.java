package org.tipring.exchange.gauge;

import java.util.List;
import org.tipring.core.Bytes;
import org.tipring.telemetry.plq.operator.Consultation;
import org.tipring.transport.DataCall;
import org.tipring.transport.Driver;
import org.tipring.transport.ModemCall;
import org.tipring.transport.Release;
import org.tipring.videotex.EvenParity;
import org.tipring.videotex.host.Correction;
import org.tipring.videotex.host.HostEvent;
import org.tipring.videotex.host.HostOutput;
import org.tipring.videotex.host.MinitelHost;
import org.tipring.videotex.host.PageReply;

/** Serves the station's pages to a Minitel. */
final class MinitelVisit implements DataCall.Listener {
    private final DataCall call;
    private final Attendance attendance;
    private final MinitelHost host = new MinitelHost(Consultation.HOME, Correction.NEVER);
    private final Driver<HostOutput, HostEvent> driver;

    MinitelVisit(DataCall call, Attendance attendance) {
        this.call = call;
        this.attendance = attendance;
        driver = new Driver<>(call, host, this::perform, this::handle);
    }

    @Override
    public void connected() {
        driver.apply(host::start);
    }

    @Override
    public void received(Bytes words) {
        driver.apply(now -> host.receive(EvenParity.strip(words), now));
    }

    /** The call has all eight bits, for a central's sake, so a real line's parity is added here. */
    private void perform(HostOutput output) {
        if (output instanceof HostOutput.Codes codes) {
            boolean parity = call instanceof ModemCall || call.info().bearer().equals("serial");
            call.send(parity ? EvenParity.add(codes.codes()) : codes.codes());
        } else {
            call.discard();
        }
    }

    private void handle(HostEvent event) {
        if (event instanceof HostEvent.Wanted wanted) {
            List<String> answers =
                    wanted.submission().map(MinitelLayout::answers).orElse(List.of());
            PageReply reply = attendance
                    .open(wanted.page(), answers)
                    .<PageReply>map(page -> new PageReply.Found(MinitelLayout.frames(page)))
                    .orElse(PageReply.MISSING);
            driver.apply(now -> host.answer(reply, now));
        } else if (event instanceof HostEvent.Ended ended) {
            call.hangUp(Release.Cause.NORMAL.because(ended.reason()));
        }
    }
}
