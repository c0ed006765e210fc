package org.tipring.sms.line;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.modem.BurstCollector;
import org.tipring.modem.BurstFormat;
import org.tipring.modem.FskBand;
import org.tipring.modem.FskBurst;
import org.tipring.modem.LineAction;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Sampling;
import org.tipring.modem.Signal;
import org.tipring.modem.Supervision;

/**
 * One end of a call. A protocol says what to send and how long to wait; this waits for the line to be quiet before it
 * speaks, holds the protocol's timer while a carrier is heard, and ignores its own echo.
 *
 * @param <M> a message
 * @param <R> the answer to it
 */
public abstract class Session<M, R> implements Protocol<LineEvent, LineAction, SessionEvent<M, R>> {
    /** T11 of ES 201 912, and TD3 and TD4 of YD/T 1248.2. */
    private static final Duration TURN_ROUND = Duration.ofMillis(100);

    /** Longer than any frame. A carrier that goes on is not the other end's, and holds nothing up. */
    private static final Duration LONGEST_CARRIER = Duration.ofSeconds(4);

    /** A lost packet can cut a carrier in two, and the receiver takes this long to find it again. */
    private static final Duration RECOVERY = Duration.ofMillis(120);

    private static final Duration POLL = Duration.ofMillis(10);
    private static final Duration LONGEST_CALL = Duration.ofHours(1);
    private static final Duration NEVER = Duration.ofDays(365_000);

    private record Utterance(List<Signal> signals, Optional<Frame> frame, Duration notBefore) {}

    private final Step.Builder<LineAction, SessionEvent<M, R>> step = new Step.Builder<>();
    private final BurstCollector bursts = new BurstCollector(FskBand.MAIN);
    private final EchoGuard echoes;
    private final BurstFormat format;
    private final IntPredicate knownTypes;
    private @Nullable Utterance queued;
    private @Nullable Ending ending;
    private @Nullable BooleanSupplier awaited;
    private @Nullable Bytes damaged;
    private Runnable onTimeout = () -> {};
    private Duration patience = NEVER;
    private Duration timer = NEVER;
    private Duration now = Duration.ZERO;
    private Duration callLimit = NEVER;
    private Duration quietFrom = Duration.ZERO;
    private Duration sendingUntil = Duration.ZERO;
    private Duration carrierLimit = Duration.ZERO;
    private boolean over;

    protected Session(BurstFormat format, IntPredicate knownTypes) {
        this.format = format;
        echoes = new EchoGuard(format.levelDbm0());
        this.knownTypes = knownTypes;
    }

    /** The call has been answered. */
    protected abstract void begin();

    protected abstract void onFrame(Frame frame);

    /** Something was heard that is not a frame, and the line is quiet again. */
    protected abstract void onDamage(Bytes heard);

    /** Takes a burst with no frame in it, and returns whether that is all it was meant to be. */
    protected boolean onBareBurst(FskBurst burst) {
        return false;
    }

    /** Takes the beginning and the end of each tone. */
    protected void onTone(LineEvent tone) {}

    @Override
    public final Step<LineAction, SessionEvent<M, R>> start(Duration time) {
        now = time;
        callLimit = time.plus(LONGEST_CALL);
        begin();
        return wake(time);
    }

    @Override
    public final Step<LineAction, SessionEvent<M, R>> receive(LineEvent event, Duration time) {
        now = time;
        if (event == Supervision.ON_HOOK && !over) {
            step.send(new LineAction.StopSending());
            hangUp(ending == null ? causeOfHangUp() : ending);
        } else if (!over) {
            hear(event);
        }
        return wake(time);
    }

    @Override
    public final Step<LineAction, SessionEvent<M, R>> wake(Duration time) {
        now = time;
        while (!over && advance()) {}
        if (!over) {
            step.wakeAt(nextMoment());
        }
        return step.drain();
    }

    /** Returns what it means if the other end hangs up now. */
    protected Ending causeOfHangUp() {
        return Ending.HUNG_UP;
    }

    /** Sends a frame at the next turn, in place of anything still waiting for it. */
    protected final void send(Frame frame) {
        send(frame, Duration.ZERO);
    }

    protected final void send(Frame frame, Duration delay) {
        queued = new Utterance(List.of(format.signal(frame.encode())), Optional.of(frame), now.plus(delay));
    }

    protected final void send(List<Signal> signals, Duration delay) {
        queued = new Utterance(signals, Optional.empty(), now.plus(delay));
    }

    /** Drops whatever is waiting for its turn, and returns whether anything was. */
    protected final boolean withdraw() {
        boolean waiting = queued != null;
        queued = null;
        return waiting;
    }

    /** Sets the one timer. It starts when whatever is queued has been sent. */
    protected final void expect(Duration within, Runnable otherwise) {
        awaited = null;
        onTimeout = otherwise;
        patience = within;
        timer = latest(now, sendingUntil).plus(within);
    }

    /** Waits for the application, in place of the timer. */
    protected final <T> void await(Pending<T> pending, Consumer<T> then, Duration within, Runnable otherwise) {
        expect(within, otherwise);
        awaited = () -> {
            Optional<T> value = pending.poll(now);
            value.ifPresent(present -> {
                expect(NEVER, () -> {});
                then.accept(present);
            });
            return value.isPresent();
        };
    }

    /** Hangs up once whatever is queued has been sent. */
    protected final void end(Ending cause) {
        ending = cause;
        expect(TURN_ROUND, () -> hangUp(cause));
    }

    protected final void answered(M message, R answer) {
        step.report(new SessionEvent.Answered<>(message, answer));
    }

    protected final Duration now() {
        return now;
    }

    private void hear(LineEvent event) {
        FskBurst burst = bursts.accept(event).orElse(null);
        if (event instanceof LineEvent.CarrierBegan) {
            carrierLimit = now.plus(LONGEST_CARRIER);
        } else if (ending == null && (event instanceof LineEvent.ToneBegan || event instanceof LineEvent.ToneEnded)) {
            onTone(event);
        } else if (ending == null && burst != null) {
            hear(burst);
        }
    }

    private void hear(FskBurst burst) {
        List<FrameFinder.Found> frames = FrameFinder.find(burst, knownTypes);
        Duration end = Sampling.duration(burst.end());
        quietFrom = latest(quietFrom, end.plus(TURN_ROUND));
        for (FrameFinder.Found found : frames) {
            if (ending == null
                    && !echoes.isEcho(
                            found.frame(), burst.characters().get(found.from()).start(), burst)) {
                echoes.heardPeer(burst);
                damaged = null;
                step.report(new SessionEvent.Traffic<>(false, found.frame()));
                onFrame(found.frame());
            }
        }
        if (!frames.isEmpty() || burst.characters().isEmpty() || echoes.isEcho(burst)) {
            return;
        }
        if (onBareBurst(burst)) {
            echoes.heardPeer(burst);
            damaged = null;
        } else if (queued == null && awaited == null) {
            // With an answer on its way it is our turn, so this was noise.
            damaged = damaged == null ? FrameFinder.data(burst) : damaged;
            quietFrom = latest(quietFrom, end.plus(RECOVERY));
        }
    }

    /** Does one thing that is due, and returns whether there was one. */
    private boolean advance() {
        if (isDue(callLimit)) {
            hangUp(Ending.TOO_LONG);
        } else if (awaited != null && awaited.getAsBoolean()) {
            return true;
        } else if (damaged != null && isDue(turn())) {
            Bytes heard = damaged;
            damaged = null;
            onDamage(heard);
        } else if (queued != null && isDue(latest(turn(), queued.notBefore()))) {
            speak(queued);
        } else if (queued == null && damaged == null && isDue(latest(timer, busyUntil()))) {
            Runnable action = onTimeout;
            expect(NEVER, () -> {});
            action.run();
        } else {
            return false;
        }
        return true;
    }

    private Duration nextMoment() {
        Duration next = damaged != null
                ? turn()
                : queued != null ? latest(turn(), queued.notBefore()) : latest(timer, busyUntil());
        return Collections.min(List.of(next, callLimit, awaited == null ? NEVER : now.plus(POLL)));
    }

    private void speak(Utterance utterance) {
        queued = null;
        sendingUntil = now.plus(Signal.total(utterance.signals()));
        quietFrom = sendingUntil.plus(TURN_ROUND);
        timer = sendingUntil.plus(patience);
        echoes.sent(utterance.frame().map(Frame::encode).orElse(Bytes.EMPTY), now, sendingUntil);
        utterance.signals().forEach(step::send);
        utterance.frame().ifPresent(frame -> step.report(new SessionEvent.Traffic<>(true, frame)));
    }

    private void hangUp(Ending cause) {
        over = true;
        step.stopTimer();
        step.send(Supervision.ON_HOOK);
        step.report(new SessionEvent.Ended<>(cause));
    }

    private Duration turn() {
        return latest(quietFrom, busyUntil());
    }

    private Duration busyUntil() {
        return bursts.hasCarrier() ? carrierLimit : Duration.ZERO;
    }

    private boolean isDue(Duration time) {
        return time.compareTo(now) <= 0;
    }

    private static Duration latest(Duration one, Duration other) {
        return one.compareTo(other) > 0 ? one : other;
    }
}
