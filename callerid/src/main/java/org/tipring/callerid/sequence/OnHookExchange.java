package org.tipring.callerid.sequence;

import java.time.Duration;
import org.tipring.callerid.profile.Alerting;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.modem.LineAction;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Signal;
import org.tipring.modem.Supervision;

/** Sends a caller ID to an idle line, and rings it (ETS 300 659-1 clause 6). */
public final class OnHookExchange implements Protocol<LineEvent, LineAction, ExchangeEvent> {
    private enum State {
        SENDING,
        RINGING,
        ENDED
    }

    private final Step.Builder<LineAction, ExchangeEvent> step = new Step.Builder<>();
    private final Delivery delivery;
    private State state = State.SENDING;

    public OnHookExchange(Delivery delivery) {
        if (delivery.alerting() == Alerting.OFF_HOOK) {
            throw new IllegalArgumentException("an off-hook delivery needs an OffHookExchange");
        }
        this.delivery = delivery;
    }

    @Override
    public Step<LineAction, ExchangeEvent> start(Duration now) {
        if (delivery.alerting() == Alerting.LINE_REVERSAL) {
            step.send(Supervision.LINE_REVERSAL);
        }
        delivery.signals().forEach(step::send);
        step.wakeAt(now.plus(Signal.total(delivery.warning())).plus(Signal.total(delivery.data())));
        return step.drain();
    }

    @Override
    public Step<LineAction, ExchangeEvent> receive(LineEvent event, Duration now) {
        if (event == Supervision.OFF_HOOK && state != State.ENDED) {
            step.send(new LineAction.StopSending());
            end(ExchangeEvent.HOOK_CHANGED);
        }
        return step.drain();
    }

    @Override
    public Step<LineAction, ExchangeEvent> wake(Duration now) {
        if (step.isDue(now) && state == State.SENDING) {
            state = State.RINGING;
            step.report(ExchangeEvent.DATA_SENT);
            step.wakeAt(now.plus(Signal.total(delivery.ringing())));
        } else if (step.isDue(now)) {
            end(ExchangeEvent.FINISHED);
        }
        return step.drain();
    }

    private void end(ExchangeEvent cause) {
        state = State.ENDED;
        step.stopTimer();
        step.report(cause);
    }
}
