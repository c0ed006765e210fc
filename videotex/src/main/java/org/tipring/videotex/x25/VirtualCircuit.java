package org.tipring.videotex.x25;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.core.Protocol;
import org.tipring.core.Step;

/**
 * One end of a virtual call. Its input and output are the octets of a TCP connection.
 *
 * <p>An error in the data resets the call, and an error in its set-up clears it. We do not wait for a clearing to be
 * confirmed, since the connection's end says as much. What is asked of a call that is over is ignored.
 */
public final class VirtualCircuit implements Protocol<Bytes, Bytes, CircuitEvent> {
    /** ISO/IEC 8208's times for an answer to a call, a reset and an interrupt. */
    public static final Duration T21 = Duration.ofSeconds(200);

    public static final Duration T22 = Duration.ofMinutes(3);
    public static final Duration T26 = Duration.ofMinutes(3);

    /** Ours: how long a connection may stay without a call. */
    public static final Duration TIME_TO_CALL = Duration.ofSeconds(10);

    /** Ours. A telematic command has at most 258 octets. */
    public static final int MAX_QUALIFIED = 4096;

    private static final int MAX_INTERRUPT = 32;

    /** X.25's states p1 to p3, d1 and d2, each with the diagnostic for a packet that does not belong in it. */
    private enum State {
        READY(20),
        CALLING(21),
        CALLED(22),
        FLOWING(23),
        RESETTING(23),
        CLEARED(0);

        final int misplaced;

        State(int misplaced) {
            this.misplaced = misplaced;
        }
    }

    private final Step.Builder<Bytes, CircuitEvent> step = new Step.Builder<>();
    private final XotFrames frames = new XotFrames();
    private State state;
    private CallSetup call;
    private int channel = 1;
    private Window window = new Window(UserFacilities.Flow.DEFAULT, UserFacilities.Flow.DEFAULT);

    /** The last data packet, if more of its sequence is to come. */
    private Packet.@Nullable Data unfinished;

    private ByteWriter qualified = new ByteWriter();
    private boolean interrupting;
    private boolean resetWasAsked;

    private VirtualCircuit(State state, CallSetup call) {
        this.state = state;
        this.call = call;
    }

    public static VirtualCircuit calling(CallSetup call) {
        if (call.userData().length() > CallSetup.MAX_USER_DATA
                && !call.facilities().hasFastSelect()) {
            throw new IllegalArgumentException(
                    "more than " + CallSetup.MAX_USER_DATA + " bytes of user data need Fast Select");
        }
        return new VirtualCircuit(State.CALLING, call);
    }

    public static VirtualCircuit called() {
        return new VirtualCircuit(State.READY, new CallSetup("", "", UserFacilities.NONE, Bytes.EMPTY));
    }

    @Override
    public Step<Bytes, CircuitEvent> start(Duration now) {
        if (state == State.CALLING) {
            emit(new Packet.CallRequest(call));
        }
        step.wakeAt(now.plus(state == State.CALLING ? T21 : TIME_TO_CALL));
        return drain();
    }

    @Override
    public Step<Bytes, CircuitEvent> receive(Bytes octets, Duration now) {
        try {
            frames.accept(octets, packet -> read(packet, now));
        } catch (MalformedException lost) {
            // RFC 1613 4.1: the connection is closed, with no packet.
            end(Reason.UNIDENTIFIABLE, Bytes.EMPTY, true);
        }
        return drain();
    }

    @Override
    public Step<Bytes, CircuitEvent> wake(Duration now) {
        if (step.isDue(now)) {
            switch (state) {
                case READY -> end(Reason.TIME_EXPIRED, Bytes.EMPTY, true);
                case FLOWING -> fail(Reason.TIME_EXPIRED, now);
                default -> disconnect(Reason.TIME_EXPIRED, Bytes.EMPTY);
            }
        }
        return drain();
    }

    /** Accepts the incoming call, with the sizes that it asked for. The user data is sent only with Fast Select. */
    public Step<Bytes, CircuitEvent> accept(Bytes userData) {
        if (state == State.CALLED) {
            UserFacilities agreed = UserFacilities.of(fromCalled(), fromCalling());
            emit(new Packet.CallAccepted(new CallSetup("", "", agreed, ifFastSelect(userData))));
            window = new Window(fromCalled(), fromCalling());
            state = State.FLOWING;
        }
        return drain();
    }

    /** Refuses or ends the call. What has not been sent is lost. The user data is sent only with Fast Select. */
    public Step<Bytes, CircuitEvent> clear(Reason reason, Bytes userData) {
        disconnect(reason, userData);
        return drain();
    }

    /** Sends one complete packet sequence. */
    public Step<Bytes, CircuitEvent> send(boolean isQualified, Bytes data) {
        if (isUp() && !window.offer(isQualified, data)) {
            disconnect(Reason.NO_RESOURCES, Bytes.EMPTY);
        }
        return drain();
    }

    /** Sends 1 to 32 octets past the flow control, unless an earlier interrupt is still unconfirmed. */
    public Step<Bytes, CircuitEvent> interrupt(Bytes data, Duration now) {
        if (data.isEmpty() || data.length() > MAX_INTERRUPT) {
            throw new IllegalArgumentException("an interrupt carries 1 to " + MAX_INTERRUPT + " bytes");
        }
        if (state == State.FLOWING && !interrupting) {
            interrupting = true;
            emit(new Packet.Interrupt(data));
            step.wakeAt(now.plus(T26));
        }
        return drain();
    }

    /** Drops all data in both directions, and numbers afresh. What is sent from now on waits for the confirmation. */
    public Step<Bytes, CircuitEvent> reset(Duration now) {
        if (state == State.FLOWING) {
            requestReset(Reason.NORMAL, now);
        }
        resetWasAsked = state == State.RESETTING;
        return drain();
    }

    /** Asks the far end to stop sending, or to go on. */
    public Step<Bytes, CircuitEvent> hold(boolean hold) {
        window.hold(hold);
        return drain();
    }

    public boolean isUp() {
        return state == State.FLOWING || state == State.RESETTING;
    }

    /** Tells whether the call is up, and nothing is waiting for the window. */
    public boolean isAllSent() {
        return state == State.FLOWING && window.isAllSent();
    }

    public boolean isAllAcknowledged() {
        return window.isAllAcknowledged();
    }

    /** Returns how many octets of data fit in each packet that we send. */
    public int packetSize() {
        return window.packetSize();
    }

    private void read(Bytes octets, Duration now) {
        channel = state == State.READY ? Packets.channel(octets) : channel;
        try {
            Packet packet = Packets.read(octets);
            if (packet instanceof Packet.Clear clear && state != State.CLEARED) {
                emit(new Packet.ClearConfirmation());
                end(clear.reason(), clear.userData(), false);
            } else if (!(packet instanceof Packet.Other other && other.isLocal())) {
                handle(packet, now);
            }
        } catch (MalformedException malformed) {
            disconnect(
                    !Packets.isModulo8(octets)
                            ? Reason.INVALID_FORMAT
                            : isUp() ? Reason.TOO_SHORT : Reason.SETUP_PROBLEM,
                    Bytes.EMPTY);
        }
    }

    private void handle(Packet packet, Duration now) {
        boolean ofSetup = packet instanceof Packet.CallRequest
                || packet instanceof Packet.CallAccepted
                || packet instanceof Packet.ClearConfirmation;
        if (state == State.READY && packet instanceof Packet.CallRequest request) {
            incoming(request.setup());
        } else if (state == State.CALLING && packet instanceof Packet.CallAccepted accepted) {
            connected(accepted.setup());
        } else if (!isUp() || ofSetup) {
            disconnect(Reason.ours(state.misplaced), Bytes.EMPTY);
        } else if (state == State.FLOWING) {
            flow(packet).ifPresent(error -> fail(error, now));
        } else if (packet instanceof Packet.ResetConfirmation || packet instanceof Packet.Reset) {
            // Two resets that cross confirm each other. All else was sent before ours arrived.
            state = State.FLOWING;
            step.stopTimer();
            if (resetWasAsked) {
                step.report(new CircuitEvent.ResetConfirmed());
            } else if (packet instanceof Packet.Reset reset) {
                step.report(new CircuitEvent.WasReset(reset.reason(), false));
            }
        }
    }

    private void incoming(CallSetup setup) {
        call = setup;
        state = State.CALLED;
        step.stopTimer();
        // ETS 300 223 11.5.3 excludes the restriction.
        if (!fromCalled().isValid()
                || !fromCalling().isValid()
                || setup.facilities().restrictsResponse()) {
            disconnect(Reason.FACILITY_NOT_ALLOWED, Bytes.EMPTY);
        } else {
            step.report(new CircuitEvent.Incoming(setup));
        }
    }

    private void connected(CallSetup answer) {
        UserFacilities.Flow outward = answer.facilities().fromCalling(fromCalling());
        UserFacilities.Flow inward = answer.facilities().fromCalled(fromCalled());
        if (outward.isValid() && inward.isValid()) {
            window = new Window(outward, inward);
            state = State.FLOWING;
            step.stopTimer();
            step.report(new CircuitEvent.Connected(answer.userData()));
        } else {
            disconnect(Reason.FACILITY_NOT_ALLOWED, Bytes.EMPTY);
        }
    }

    /** Takes a packet of the data transfer phase, and returns any error in it. */
    private Optional<Reason> flow(Packet packet) {
        if (packet instanceof Packet.Data data) {
            return window.accept(data).or(() -> deliver(data));
        } else if (packet instanceof Packet.Receive receive) {
            return window.accept(receive);
        } else if (packet instanceof Packet.Interrupt interrupt) {
            if (interrupt.data().isEmpty() || interrupt.data().length() > MAX_INTERRUPT) {
                return Optional.of(interrupt.data().isEmpty() ? Reason.TOO_SHORT : Reason.TOO_LONG);
            }
            emit(new Packet.InterruptConfirmation());
            step.report(new CircuitEvent.Interrupted(interrupt.data()));
        } else if (packet instanceof Packet.InterruptConfirmation) {
            if (!interrupting) {
                return Optional.of(Reason.UNAUTHORISED_CONFIRMATION);
            }
            interrupting = false;
            step.stopTimer();
        } else if (packet instanceof Packet.Reset reset) {
            forgetData();
            emit(new Packet.ResetConfirmation());
            step.report(new CircuitEvent.WasReset(reset.reason(), false));
        } else {
            return Optional.of(packet instanceof Packet.ResetConfirmation ? Reason.ours(27) : Reason.UNIDENTIFIABLE);
        }
        return Optional.empty();
    }

    private Optional<Reason> deliver(Packet.Data packet) {
        if (unfinished != null && unfinished.qualified() != packet.qualified()) {
            return Optional.of(Reason.INCONSISTENT_Q_BIT);
        }
        unfinished = packet.more() ? packet : null;
        if (!packet.qualified()) {
            step.report(new CircuitEvent.Data(packet.data(), packet.more()));
        } else if (qualified.length() + packet.data().length() > MAX_QUALIFIED) {
            return Optional.of(Reason.NO_RESOURCES);
        } else {
            qualified.bytes(packet.data());
            if (!packet.more()) {
                step.report(new CircuitEvent.Qualified(qualified.toBytes()));
                qualified = new ByteWriter();
            }
        }
        return Optional.empty();
    }

    private void fail(Reason error, Duration now) {
        requestReset(error, now);
        step.report(new CircuitEvent.WasReset(error, true));
    }

    private void requestReset(Reason reason, Duration now) {
        forgetData();
        emit(new Packet.Reset(reason));
        state = State.RESETTING;
        resetWasAsked = false;
        step.wakeAt(now.plus(T22));
    }

    private void forgetData() {
        window = window.afresh();
        unfinished = null;
        qualified = new ByteWriter();
        interrupting = false;
        step.stopTimer();
    }

    private void disconnect(Reason reason, Bytes userData) {
        if (state != State.CLEARED) {
            emit(new Packet.Clear(reason, ifFastSelect(userData)));
            end(reason, userData, true);
        }
    }

    private void end(Reason reason, Bytes userData, boolean byUs) {
        if (state != State.CLEARED) {
            state = State.CLEARED;
            forgetData();
            step.report(new CircuitEvent.Disconnected(reason, userData, byUs));
        }
    }

    private UserFacilities.Flow fromCalled() {
        return call.facilities().fromCalled(UserFacilities.Flow.DEFAULT);
    }

    private UserFacilities.Flow fromCalling() {
        return call.facilities().fromCalling(UserFacilities.Flow.DEFAULT);
    }

    private Bytes ifFastSelect(Bytes userData) {
        return call.facilities().hasFastSelect() ? userData : Bytes.EMPTY;
    }

    private void emit(Packet packet) {
        step.send(XotFrames.frame(Packets.write(packet, channel)));
    }

    private Step<Bytes, CircuitEvent> drain() {
        if (state == State.FLOWING) {
            window.transmit(this::emit);
        }
        return step.drain();
    }
}
