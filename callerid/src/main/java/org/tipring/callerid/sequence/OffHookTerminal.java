package org.tipring.callerid.sequence;

import java.time.Duration;
import java.util.Optional;
import org.tipring.callerid.profile.Alerting;
import org.tipring.callerid.profile.Profile;
import org.tipring.callerid.profile.Quantity;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.modem.BurstCollector;
import org.tipring.modem.FskBand;
import org.tipring.modem.FskBurst;
import org.tipring.modem.LineAction;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Sampling;
import org.tipring.modem.Signal;
import org.tipring.modem.Supervision;
import org.tipring.modem.ToneCode;
import org.tipring.modem.ToneKind;

/**
 * A telephone in a call, which answers an alert and takes the waiting caller's ID (SIN 227 annex B).
 *
 * <p>Tell it of another telephone on the same line with {@link Supervision#OFF_HOOK} and {@link Supervision#ON_HOOK}.
 * It then withholds its acknowledgement, since it cannot mute that one.
 */
public final class OffHookTerminal implements Protocol<LineEvent, LineAction, TerminalEvent> {
    /** Wider than any network's alert, and narrow enough to refuse music. */
    private static final Duration SHORTEST_ALERT = Duration.ofMillis(60);

    private static final Duration LONGEST_ALERT = Duration.ofMillis(120);

    /** Allows for the time that a receiver takes to announce a carrier, and for the line's delay. */
    private static final Duration DETECTION = Duration.ofMillis(150);

    /** The longest frame, with ten stop bits a character. */
    private static final Duration LONGEST_DATA = Duration.ofSeconds(5);

    private enum State {
        TALKING,
        AWAITING_DATA,
        RECEIVING
    }

    private final Step.Builder<LineAction, TerminalEvent> step = new Step.Builder<>();
    private final BurstCollector bursts = new BurstCollector(FskBand.MAIN);
    private final Profile profile;
    private State state = State.TALKING;
    private boolean extensionOffHook;

    public OffHookTerminal(Profile profile) {
        this.profile = profile;
    }

    /** Returns the tone that acknowledges an alert. */
    public static Signal acknowledgement(Profile profile) {
        Duration length = profile.time(Quantity.ACK_DURATION, Alerting.OFF_HOOK);
        return Signal.symbol(ToneCode.DTMF, 'D', Payloads.TONE_LEVEL_DBM0, length);
    }

    @Override
    public Step<LineAction, TerminalEvent> start(Duration now) {
        return step.drain();
    }

    @Override
    public Step<LineAction, TerminalEvent> receive(LineEvent event, Duration now) {
        Optional<FskBurst> burst = bursts.accept(event);
        if (event == Supervision.OFF_HOOK || event == Supervision.ON_HOOK) {
            extensionOffHook = event == Supervision.OFF_HOOK;
        } else if (state == State.TALKING && !extensionOffHook && isAlert(event)) {
            acknowledge(now);
        } else if (state == State.AWAITING_DATA && bursts.hasCarrier()) {
            state = State.RECEIVING;
            step.wakeAt(now.plus(LONGEST_DATA));
        } else if (state == State.RECEIVING && burst.isPresent()) {
            TerminalEvent.of(burst.get(), profile.coding().dialect()).forEach(step::report);
            unmute();
        }
        return step.drain();
    }

    @Override
    public Step<LineAction, TerminalEvent> wake(Duration now) {
        if (step.isDue(now)) {
            unmute();
        }
        return step.drain();
    }

    private static boolean isAlert(LineEvent event) {
        return event instanceof LineEvent.ToneEnded tone
                && tone.kind() == ToneKind.ALERT
                && tone.end() - tone.start() >= Sampling.samples(SHORTEST_ALERT)
                && tone.end() - tone.start() <= Sampling.samples(LONGEST_ALERT);
    }

    private void acknowledge(Duration now) {
        Signal ack = acknowledgement(profile);
        double patienceMillis = profile.limit(Quantity.ACK_TO_DATA, Alerting.OFF_HOOK)
                .orElseThrow()
                .max();
        state = State.AWAITING_DATA;
        step.report(new TerminalEvent.Muted());
        step.send(ack);
        step.wakeAt(now.plus(ack.duration()).plusMillis((long) patienceMillis).plus(DETECTION));
    }

    private void unmute() {
        state = State.TALKING;
        step.stopTimer();
        step.report(new TerminalEvent.Unmuted());
    }
}
