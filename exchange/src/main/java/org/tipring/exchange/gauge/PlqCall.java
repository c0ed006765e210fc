package org.tipring.exchange.gauge;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.tipring.core.Bytes;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.modem.CharacterFormat;
import org.tipring.modem.link.FskLink;
import org.tipring.modem.v22.V22;
import org.tipring.telemetry.plq.link.PlqSession;
import org.tipring.transport.AudioCall;
import org.tipring.transport.Call;
import org.tipring.transport.DataCall;
import org.tipring.transport.Driver;
import org.tipring.transport.Framing;
import org.tipring.transport.ModemCall;
import org.tipring.transport.Release;

/**
 * Runs a session of PLQ 2000 on a call, and hangs up when it is over. However the call ends, even unanswered, the
 * session is told, so its last event always comes.
 *
 * @param <E> the session's events
 */
public final class PlqCall<E> implements DataCall.Listener {
    /** V.22bis with eight bits and even parity (P4.2, P4.3). */
    public static final V22 MODEM = V22.BIS.withFormat(CharacterFormat.EIGHT_E_1);

    private final DataCall call;
    private final PlqSession<E> session;
    private final Object lock;
    private final Executor gate;
    private final Guarded machine = new Guarded();
    private final Driver<Bytes, E> driver;
    private boolean finishing;

    /** The session is only touched while {@code lock} is held. */
    PlqCall(DataCall call, PlqSession<E> session, Consumer<E> events, Object lock) {
        this(call, session, events, lock, Runnable::run);
    }

    private PlqCall(DataCall call, PlqSession<E> session, Consumer<E> events, Object lock, Executor gate) {
        this.gate = gate;
        this.call = call;
        this.session = session;
        this.lock = lock;
        driver = new Driver<>(call, machine, bytes -> gate.execute(() -> call.send(bytes)), events);
        call.onEnd(why -> {
            synchronized (lock) {
                session.cut(why.reason(), call.now()).events().forEach(events);
            }
        });
    }

    /** Places or answers a call. Use it on the call's thread, which is also where the events are given. */
    public static <E> void run(DataCall call, PlqSession<E> session, Consumer<E> events) {
        call.connect(new PlqCall<>(call, session, events, session));
    }

    /** The same, but sending and hanging up go through {@code gate}, which may put them off. */
    public static <E> void run(DataCall call, PlqSession<E> session, Consumer<E> events, Executor gate) {
        call.connect(new PlqCall<>(call, session, events, session, gate));
    }

    /** Returns a call as bytes, through {@link #MODEM} if it is audio. */
    public static DataCall data(Call call) {
        return call instanceof AudioCall audio
                ? new ModemCall(audio, MODEM, FskLink.DEFAULT_LEVEL_DBM0, Framing.RAW)
                : (DataCall) call;
    }

    @Override
    public void connected() {
        driver.apply(machine::start);
    }

    @Override
    public void received(Bytes data) {
        driver.apply(now -> machine.receive(data, now));
    }

    @Override
    public void drained() {
        session.sending(call.now());
    }

    private Step<Bytes, E> guarded(Supplier<Step<Bytes, E>> action) {
        synchronized (lock) {
            if (call.waiting() > 0) {
                session.sending(call.now());
            }
            Step<Bytes, E> step = action.get();
            if (session.isOver() && !finishing) {
                finishing = true;
                // This runs after the step's last bytes have been queued.
                call.execute(
                        () -> gate.execute(() -> call.finish(Release.Cause.NORMAL.because("the session is over"))));
            }
            return step;
        }
    }

    /** The session, under its lock. */
    private final class Guarded implements Protocol<Bytes, Bytes, E> {
        @Override
        public Step<Bytes, E> start(Duration now) {
            return guarded(() -> session.start(now));
        }

        @Override
        public Step<Bytes, E> receive(Bytes data, Duration now) {
            return guarded(() -> session.receive(data, now));
        }

        @Override
        public Step<Bytes, E> wake(Duration now) {
            return guarded(() -> session.wake(now));
        }
    }
}
