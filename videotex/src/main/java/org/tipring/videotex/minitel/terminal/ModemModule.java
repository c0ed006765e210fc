package org.tipring.videotex.minitel.terminal;

import java.time.Duration;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.core.Step;
import org.tipring.videotex.minitel.Model;
import org.tipring.videotex.minitel.correction.CorrectionReceiver;

/** The modem module (V.1.3): the line relay, the carrier's timers, the modem's direction and error correction. */
final class ModemModule {
    private static final Duration WAIT_FOR_CARRIER = Duration.ofSeconds(40);
    private static final Duration CARRIER_LOSS = Duration.ofMillis(440);

    /** V.2.6. */
    private static final Duration CARRIER_LOSS_1981 = Duration.ofMillis(500);

    enum State {
        LOCAL,
        CONNECTING,
        CONNECTED,
        /** Connected, and waiting for the carrier in the other direction. */
        TURNING
    }

    private final Model model;
    private final Outbox outbox;
    private final Runnable carrierChanged;
    private State state = State.LOCAL;
    private boolean opposed;
    private boolean reversible = true;
    private boolean sendsAt1200;
    private @Nullable Duration releaseAt;
    private @Nullable CorrectionReceiver correction;
    private Optional<Duration> correctionDeadline = Optional.empty();

    /** {@code carrierChanged} runs on connecting and on hanging up, before the ports are told. */
    ModemModule(Model model, Outbox outbox, Runnable carrierChanged) {
        this.model = model;
        this.outbox = outbox;
        this.carrierChanged = carrierChanged;
    }

    State state() {
        return state;
    }

    boolean isConnected() {
        return state == State.CONNECTED || state == State.TURNING;
    }

    boolean isCorrecting() {
        return correction != null;
    }

    int terminalStatus(boolean peripheralPresent) {
        return Status.bits(opposed, !sendsAt1200, false, isConnected(), peripheralPresent);
    }

    void seize(Duration now) {
        if (state == State.LOCAL) {
            state = State.CONNECTING;
            releaseAt = now.plus(WAIT_FOR_CARRIER);
            outbox.report(new TerminalEvent.LineSeized(opposed));
            relayMoved();
        }
    }

    void seizeOpposed(boolean mayTurn, Duration now) {
        if (state == State.LOCAL) {
            opposed = true;
            sendsAt1200 = true;
            reversible = mayTurn;
            seize(now);
        }
    }

    void release() {
        if (state == State.LOCAL) {
            return;
        }
        boolean wasConnected = isConnected();
        state = State.LOCAL;
        releaseAt = null;
        opposed = false;
        sendsAt1200 = false;
        reversible = true;
        setCorrecting(false);
        outbox.setLineUp(false);
        outbox.report(new TerminalEvent.LineReleased());
        relayMoved();
        if (wasConnected) {
            carrierChanged.run();
            outbox.announce(Status.CARRIER_CHANGED);
        }
    }

    void carrier(boolean present, Duration now) {
        if (!present) {
            releaseAt = isConnected() && releaseAt == null ? now.plus(carrierLoss()) : releaseAt;
            return;
        }
        State was = state;
        state = was == State.LOCAL ? was : State.CONNECTED;
        releaseAt = null;
        if (was == State.CONNECTING) {
            outbox.setLineUp(true);
            outbox.report(new TerminalEvent.Connected());
            carrierChanged.run();
            outbox.announce(Status.CARRIER_CHANGED);
        } else if (was == State.TURNING) {
            outbox.announce(Status.MODEM_TURNED);
        }
    }

    /** Reverses the modem (V.2.7), which ends error correction. */
    void turn(boolean toSendAt1200, Duration now) {
        if (state == State.CONNECTED && reversible && toSendAt1200 != sendsAt1200) {
            state = State.TURNING;
            sendsAt1200 = toSendAt1200;
            releaseAt = now.plus(carrierLoss());
            setCorrecting(false);
            outbox.report(new TerminalEvent.ModemTurned(toSendAt1200));
        }
    }

    /** The server has gone back to sending at 1200 baud by itself, and asks to hear that the terminal followed. */
    void acknowledgeTurn() {
        if (sendsAt1200 && !opposed) {
            sendsAt1200 = false;
            outbox.report(new TerminalEvent.ModemTurned(false));
        }
        outbox.announce(Status.MODEM_TURNED);
    }

    void setCorrecting(boolean on) {
        if (on != isCorrecting()) {
            correction = on ? new CorrectionReceiver() : null;
            correctionDeadline = Optional.empty();
        }
    }

    /** Passes a word through error correction, which must be on, and gives {@code codes} whatever comes out. */
    void correct(int word, Duration now, IntConsumer codes) {
        if (correction != null) {
            obey(correction.receive(Bytes.of(word), now))
                    .events()
                    .forEach(block -> block.stream().forEach(codes));
        }
    }

    void wake(Duration now) {
        if (releaseAt != null && releaseAt.compareTo(now) <= 0) {
            release();
        } else if (correction != null) {
            obey(correction.wake(now));
        }
    }

    Optional<Duration> deadline() {
        return Stream.concat(Stream.ofNullable(releaseAt), correctionDeadline.stream())
                .min(Duration::compareTo);
    }

    private Step<Bytes, Bytes> obey(Step<Bytes, Bytes> step) {
        step.output().forEach(request -> outbox.send(Port.MODEM, request));
        correctionDeadline = step.deadline();
        return step;
    }

    private Duration carrierLoss() {
        return model == Model.MINITEL_1981 ? CARRIER_LOSS_1981 : CARRIER_LOSS;
    }

    private void relayMoved() {
        if (model != Model.MINITEL_1981) {
            outbox.signal(Port.SOCKET, Status.LINE_RELAY_MOVED);
        }
    }
}
