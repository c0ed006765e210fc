package org.tipring.callerid.sequence;

import java.time.Duration;
import org.tipring.callerid.profile.Alerting;
import org.tipring.callerid.profile.Profile;
import org.tipring.callerid.profile.Quantity;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.modem.LineAction;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Sampling;
import org.tipring.modem.Signal;
import org.tipring.modem.Supervision;
import org.tipring.modem.ToneKind;

/** Sends a waiting caller's ID during a call (STI 4 clause 3.6; SIN 227 clause 3.2.1.2). */
public final class OffHookExchange implements Protocol<LineEvent, LineAction, ExchangeEvent> {
    /** A tone that goes on longer is a person holding a key. */
    private static final Duration LONGEST_ACK = Duration.ofMillis(300);

    private enum State {
        BEEPING,
        ALERTING,
        AWAITING_ACK,
        HEARING_ACK,
        SENDING,
        RESTORING,
        ENDED
    }

    private final Step.Builder<LineAction, ExchangeEvent> step = new Step.Builder<>();
    private final Delivery delivery;
    private State state = State.BEEPING;

    public OffHookExchange(Delivery delivery) {
        if (delivery.alerting() != Alerting.OFF_HOOK) {
            throw new IllegalArgumentException("an on-hook delivery needs an OnHookExchange");
        }
        this.delivery = delivery;
    }

    /** Returns whether a tone acknowledges an alert: DTMF D, or A from a Bellcore screen telephone. */
    public static boolean isAcknowledgement(ToneKind kind, char symbol, Profile profile) {
        return kind == ToneKind.DTMF && (symbol == 'D' || (symbol == 'A' && profile == Profile.BELLCORE));
    }

    @Override
    public Step<LineAction, ExchangeEvent> start(Duration now) {
        delivery.warning().forEach(step::send);
        enter(State.BEEPING, now.plus(Signal.total(delivery.beep())));
        return wake(now);
    }

    @Override
    public Step<LineAction, ExchangeEvent> receive(LineEvent event, Duration now) {
        if (event == Supervision.ON_HOOK && state != State.ENDED) {
            step.send(new LineAction.StopSending());
            step.report(ExchangeEvent.HOOK_CHANGED);
            end();
        } else if (state == State.AWAITING_ACK
                && event instanceof LineEvent.ToneBegan tone
                && isAcknowledgement(tone.kind(), tone.symbol(), delivery.profile())) {
            enter(State.HEARING_ACK, now.plus(LONGEST_ACK));
        } else if (state == State.HEARING_ACK
                && event instanceof LineEvent.ToneEnded tone
                && tone.kind() == ToneKind.DTMF) {
            sendData(Sampling.duration(tone.end()).plus(delivery.time(Quantity.ACK_TO_DATA)), now);
        }
        return step.drain();
    }

    @Override
    public Step<LineAction, ExchangeEvent> wake(Duration now) {
        if (!step.isDue(now)) {
            return step.drain();
        }
        switch (state) {
            case BEEPING -> {
                step.report(ExchangeEvent.FAR_END_MUTED);
                Duration alerting = Signal.total(delivery.warning()).minus(Signal.total(delivery.beep()));
                enter(State.ALERTING, now.plus(alerting));
            }
            case ALERTING -> enter(State.AWAITING_ACK, now.plus(delivery.time(Quantity.ACK_WAIT)));
            case AWAITING_ACK, HEARING_ACK -> {
                step.report(ExchangeEvent.NOT_ACKNOWLEDGED);
                end();
            }
            case SENDING -> {
                step.report(ExchangeEvent.DATA_SENT);
                enter(State.RESTORING, now.plus(delivery.time(Quantity.DATA_TO_SPEECH)));
            }
            case RESTORING, ENDED -> end();
        }
        return step.drain();
    }

    private void sendData(Duration due, Duration now) {
        Duration wait = due.compareTo(now) > 0 ? due.minus(now) : Duration.ZERO;
        step.report(ExchangeEvent.ACKNOWLEDGED);
        step.send(new Signal.Silence(wait));
        delivery.data().forEach(step::send);
        enter(State.SENDING, now.plus(wait).plus(Signal.total(delivery.data())));
    }

    private void enter(State next, Duration deadline) {
        state = next;
        step.wakeAt(deadline);
    }

    private void end() {
        if (state != State.BEEPING) {
            step.report(ExchangeEvent.FAR_END_RESTORED);
        }
        state = State.ENDED;
        step.stopTimer();
    }
}
