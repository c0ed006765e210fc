package org.tipring.callerid.sequence;

import java.time.Duration;
import java.util.List;
import org.tipring.callerid.aon.AonPacket;
import org.tipring.callerid.profile.Alerting;
import org.tipring.callerid.profile.Profile;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.modem.LineAction;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Sampling;
import org.tipring.modem.Signal;
import org.tipring.modem.Supervision;
import org.tipring.modem.ToneKind;

/** The caller's exchange, which answers each request of an {@link AonTerminal} with a packet until the line is cleared. */
public final class AonExchange implements Protocol<LineEvent, LineAction, ExchangeEvent> {
    // Ours. No source gives what an exchange accepts.
    private static final double TOLERANCE_HZ = 15;
    private static final Duration SHORTEST_REQUEST = Duration.ofMillis(70);

    private final Step.Builder<LineAction, ExchangeEvent> step = new Step.Builder<>();
    private final List<Signal> reply;
    private boolean sending;
    private boolean cleared;

    public AonExchange(AonPacket packet) {
        reply = Payloads.of(packet, Profile.ETSI, Alerting.OFF_HOOK);
    }

    @Override
    public Step<LineAction, ExchangeEvent> start(Duration now) {
        return step.drain();
    }

    @Override
    public Step<LineAction, ExchangeEvent> receive(LineEvent event, Duration now) {
        if (event == Supervision.ON_HOOK && !cleared) {
            cleared = true;
            step.stopTimer();
            step.send(new LineAction.StopSending());
            step.report(ExchangeEvent.HOOK_CHANGED);
        } else if (!cleared && !sending && isRequest(event)) {
            sending = true;
            reply.forEach(step::send);
            step.wakeAt(now.plus(Signal.total(reply)));
        }
        return step.drain();
    }

    @Override
    public Step<LineAction, ExchangeEvent> wake(Duration now) {
        if (step.isDue(now)) {
            sending = false;
            step.stopTimer();
            step.report(ExchangeEvent.DATA_SENT);
        }
        return step.drain();
    }

    private static boolean isRequest(LineEvent event) {
        return event instanceof LineEvent.ToneEnded tone
                && tone.kind() == ToneKind.STEADY
                && tone.end() - tone.start() >= Sampling.samples(SHORTEST_REQUEST)
                && tone.partials().stream()
                        .anyMatch(partial -> Math.abs(partial.frequencyHz() - AonTerminal.REQUEST_HZ) <= TOLERANCE_HZ);
    }
}
