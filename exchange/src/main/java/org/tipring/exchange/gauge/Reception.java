package org.tipring.exchange.gauge;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.modem.link.Duplex;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.WayIn;
import org.tipring.telemetry.plq.parameter.Aspect;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.Subject;
import org.tipring.telemetry.plq.station.Station;
import org.tipring.transport.DataCall;
import org.tipring.transport.ModemCall;
import org.tipring.transport.Release;

/**
 * Finds out whether a central or a Minitel has called (P4.4.2). The soft modem knows. On other bearers a central speaks
 * at once, while a Minitel is silent or sends the SEP of its connection sequence.
 */
final class Reception implements DataCall.Listener {
    private static final Duration MINITEL_SILENCE = Duration.ofSeconds(3);
    private static final int SEP = 0x13;

    private final StationHost host;
    private final DataCall call;
    private final Reference link;
    private DataCall.@Nullable Listener chosen;

    Reception(StationHost host, DataCall call, Reference link) {
        this.host = host;
        this.call = call;
        this.link = link;
    }

    @Override
    public void connected() {
        if (call instanceof ModemCall modem) {
            choose(modem.connection().orElseThrow().type() == Duplex.V23);
        } else if (takesMinitel()) {
            call.schedule(MINITEL_SILENCE, () -> choose(true));
        } else {
            choose(false);
        }
    }

    @Override
    public void received(Bytes data) {
        choose((data.get(0) & 0x7F) == SEP);
        if (chosen != null) {
            chosen.received(data);
        }
    }

    @Override
    public void drained() {
        if (chosen != null) {
            chosen.drained();
        }
    }

    private void choose(boolean minitel) {
        if (chosen != null) {
            return;
        }
        if (minitel && !takesMinitel()) {
            call.hangUp(Release.Cause.FORBIDDEN.because("this link takes no Minitel"));
            return;
        }
        DataCall.Listener listener = minitel
                ? new MinitelVisit(call, new Attendance(host, call, WayIn.MINITEL).yieldingTo(link))
                : host.session(call, link);
        chosen = listener;
        listener.connected();
    }

    private boolean takesMinitel() {
        Parameters parameters = host.with(Station::parameters);
        Subject subject = Subject.of(link);
        return parameters.isOn(subject, Aspect.MINITEL)
                && parameters.is(subject, Aspect.USE, "remote")
                && !parameters.is(subject, Aspect.MODEM, "none");
    }
}
