package org.tipring.exchange.gauge;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.WayIn;
import org.tipring.telemetry.plq.operator.Consultation;
import org.tipring.telemetry.plq.operator.OperatorPage;
import org.tipring.telemetry.plq.station.Station;
import org.tipring.transport.DataCall;
import org.tipring.transport.Release;

/** A person's visit on a call: its pages, and the time limits that end it (S8.3.2, S10.2.2, S10.3). */
final class Attendance {
    private static final Duration GLANCE = Duration.ofSeconds(5);

    private final StationHost host;
    private final DataCall call;
    private final Consultation consultation;
    private final Duration began;
    private Duration lastKey;
    private Optional<Reference> link = Optional.empty();

    Attendance(StationHost host, DataCall call, WayIn way) {
        this.host = host;
        this.call = call;
        consultation = host.with(station -> new Consultation(station, way));
        began = call.now();
        lastKey = began;
        call.tap((sent, data) -> lastKey = sent ? lastKey : call.now());
        call.schedule(GLANCE, this::watch);
        call.onEnd(why -> host.with(station -> {
            consultation.close();
            return why;
        }));
    }

    /** Says which link it holds, and must give up to an alarm. */
    Attendance yieldingTo(Reference used) {
        link = Optional.of(used);
        return this;
    }

    Optional<OperatorPage> open(String page, List<String> answers) {
        Optional<OperatorPage> opened = host.with(station -> consultation.open(page, answers));
        if (consultation.isOver()) {
            call.schedule(Consultation.FAREWELL, () -> call.hangUp(Release.Cause.NORMAL.because("the visit is over")));
        }
        return opened;
    }

    private void watch() {
        Duration spent = call.now().minus(began);
        if (spent.compareTo(Station.ALARM_WAIT) > 0
                && host.with(station -> link.filter(station::wants).isPresent())) {
            call.hangUp(Release.Cause.NORMAL.because("an alarm needs the line"));
        } else if (host.with(station -> consultation.allowance())
                .filter(most -> spent.compareTo(most) > 0)
                .isPresent()) {
            call.hangUp(Release.Cause.TIMEOUT.because("the time allowed is up"));
        } else if (call.now().minus(lastKey).compareTo(consultation.patience()) > 0) {
            call.hangUp(Release.Cause.TIMEOUT.because("the caller was idle"));
        } else {
            call.schedule(GLANCE, this::watch);
        }
    }
}
