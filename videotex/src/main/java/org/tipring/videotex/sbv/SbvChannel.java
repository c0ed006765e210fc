package org.tipring.videotex.sbv;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tipring.core.ByteQueue;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.videotex.x25.CircuitEvent;
import org.tipring.videotex.x25.PadMessage;
import org.tipring.videotex.x25.Reason;
import org.tipring.videotex.x25.VirtualCircuit;

/**
 * One end of one communication channel. Its input and output are the octets of an XOT connection.
 *
 * <p>It does by itself what the standard leaves no choice in: the packet layer, errors, resets, and a terminal's X.3
 * parameters, echo, function keys and facility identifier. Applications, further channels and processable data are its
 * user's business, and come as {@link SbvEvent.Indication}s. It sends no command unless it is sent one or asked to, so
 * it also serves a plain X.29 PAD.
 */
public final class SbvChannel implements Protocol<Bytes, Bytes, SbvEvent> {
    /** Ours, for one unit of processable data. */
    public static final int MAX_UNIT = 1 << 16;

    /** The interrupt of SBV_End_Immediate (table 39). */
    public static final Bytes END_IMMEDIATE = Bytes.of(0x80);

    private final Step.Builder<Bytes, SbvEvent> step = new Step.Builder<>();
    private final Deque<CircuitEvent> unread = new ArrayDeque<>();
    private final ByteQueue unit = new ByteQueue(MAX_UNIT);
    private final VirtualCircuit circuit;
    private final Capabilities capabilities;
    private final Procedures procedures;
    private Pad pad;
    private Role role;
    private boolean syntaxBased;
    private Optional<Duration> circuitDeadline = Optional.empty();

    private SbvChannel(VirtualCircuit circuit, Role role, Capabilities capabilities) {
        this.circuit = circuit;
        this.role = role;
        this.capabilities = capabilities;
        procedures = new Procedures(capabilities, new Inside());
        pad = freshPad();
    }

    /** Returns the end that calls, when it is started. */
    public static SbvChannel calling(Establish request, Capabilities capabilities) {
        return new SbvChannel(
                VirtualCircuit.calling(request.toCall()),
                request.reversesRoles() ? Role.ACCESS : Role.TERMINAL,
                capabilities);
    }

    public static SbvChannel called(Capabilities capabilities) {
        return new SbvChannel(VirtualCircuit.called(), Role.ACCESS, capabilities);
    }

    @Override
    public Step<Bytes, SbvEvent> start(Duration now) {
        return after(circuit.start(now), now);
    }

    @Override
    public Step<Bytes, SbvEvent> receive(Bytes octets, Duration now) {
        return after(circuit.receive(octets, now), now);
    }

    @Override
    public Step<Bytes, SbvEvent> wake(Duration now) {
        if (isDue(pad.deadline(), now)) {
            pad.forward();
        }
        return after(
                isDue(procedures.deadline(), now) ? circuit.clear(Reason.TIME_EXPIRED, Bytes.EMPTY) : circuit.wake(now),
                now);
    }

    /** Accepts the incoming call, and with it any reversal of roles. The result is sent only with Fast Select. */
    public Step<Bytes, SbvEvent> accept(Result result, Duration now) {
        return after(
                circuit.accept(
                        PadMessage.PROTOCOL_IDENTIFIER.concat(result.parameter().toBytes())),
                now);
    }

    /** Refuses or ends the call. The result is sent only with Fast Select. */
    public Step<Bytes, SbvEvent> release(Reason reason, Optional<Result> result, Duration now) {
        return after(
                circuit.clear(
                        reason, result.map(why -> why.parameter().toBytes()).orElse(Bytes.EMPTY)),
                now);
    }

    /** Sends videotex data, or one processable unit. A terminal's is typed, and waits for a forwarding condition. */
    public Step<Bytes, SbvEvent> send(Bytes data, Duration now) {
        if (role == Role.TERMINAL && !procedures.isProcessable()) {
            pad.type(data, now);
        } else {
            procedures.send(false, data);
        }
        return settle(now);
    }

    /** Sets or reads the terminal's X.3 parameters, or invites it to clear. */
    public Step<Bytes, SbvEvent> send(PadMessage message, Duration now) {
        require(role == Role.ACCESS, message.name());
        procedures.send(true, message.toBytes());
        return settle(now);
    }

    /** Sets or reads this terminal's own X.3 parameters for its user, and gives {@code answer} any indication. */
    public Step<Bytes, SbvEvent> configure(PadMessage message, Consumer<PadMessage> answer, Duration now) {
        require(role == Role.TERMINAL, message.name());
        pad.obey(message).ifPresent(answer);
        return settle(now);
    }

    /** Presses one of the terminal's {@link #keys}. */
    public Step<Bytes, SbvEvent> press(int key, Duration now) {
        pad.press(key, now);
        return settle(now);
    }

    /** Sends a request in its turn. One of a confirmed type ends in a {@link SbvEvent.Confirmation}. */
    public Step<Bytes, SbvEvent> request(TelematicCommand command, Duration now) {
        CommandType type = command.type()
                .orElseThrow(
                        () -> new IllegalArgumentException("there is no " + TelematicCommand.nameOf(command.code())));
        require(type.mayBeRequestedBy(role), type.label());
        pad.forward();
        procedures.request(type, command);
        return settle(now);
    }

    /** Answers the last indication, unless an error or a reset has overtaken it. */
    public Step<Bytes, SbvEvent> respond(TelematicCommand response, Duration now) {
        procedures.respond(response);
        return settle(now);
    }

    public Step<Bytes, SbvEvent> endImmediately(Duration now) {
        require(role == Role.TERMINAL, "SBV_End_Immediate");
        return after(circuit.interrupt(END_IMMEDIATE, now), now);
    }

    /** Does SBV_Reset by an X.25 reset, which drops the data on its way. The command of that name drops none. */
    public Step<Bytes, SbvEvent> reset(Duration now) {
        require(role == Role.ACCESS, CommandType.RESET.label());
        forgetData();
        procedures.endProcessable();
        return after(circuit.reset(now), now);
    }

    /** Asks the far end to stop sending, or to go on. */
    public Step<Bytes, SbvEvent> hold(boolean hold, Duration now) {
        return after(circuit.hold(hold), now);
    }

    public Role role() {
        return role;
    }

    /** Tells whether the far end has shown, in its call or by a command, that it is more than a plain PAD. */
    public boolean farEndIsSyntaxBased() {
        return syntaxBased;
    }

    /** Returns the terminal's function keys, as they are defined now. */
    public List<DefinedKey> keys() {
        return pad.keys();
    }

    /** Tells whether the call is up, and nothing is waiting to be sent. */
    public boolean hasRoom() {
        return procedures.isIdle() && circuit.isAllSent();
    }

    /** Tells whether the far end has acknowledged all that was to be sent. */
    public boolean isAllDelivered() {
        return procedures.isIdle()
                && circuit.isAllAcknowledged()
                && pad.deadline().isEmpty();
    }

    private void handle(CircuitEvent event) {
        if (event instanceof CircuitEvent.Data data) {
            readData(data);
            return;
        }
        pad.endFrame();
        if (event instanceof CircuitEvent.Qualified qualified) {
            readQualified(qualified.message());
        } else if (event instanceof CircuitEvent.Incoming incoming) {
            Establish request = Establish.in(incoming.setup());
            role = request.reversesRoles() ? Role.TERMINAL : Role.ACCESS;
            syntaxBased = request.isSyntaxBased();
            step.report(new SbvEvent.Incoming(request));
        } else if (event instanceof CircuitEvent.Connected connected) {
            step.report(new SbvEvent.Established(
                    Parameters.inUserData(connected.userData()).result()));
        } else if (event instanceof CircuitEvent.Interrupted interrupt) {
            if (role == Role.ACCESS
                    && interrupt.data().equals(END_IMMEDIATE)
                    && capabilities.supports(CommandType.END_APPLICATION)) {
                step.report(new SbvEvent.EndImmediate());
            }
        } else if (event instanceof CircuitEvent.WasReset reset) {
            forgetData();
            step.report(new SbvEvent.DataLost(reset.reason()));
            if (role == Role.TERMINAL && !reset.byUs() && reset.reason().isFromDte()) {
                enterBasicState();
            }
        } else if (event instanceof CircuitEvent.Disconnected end) {
            forgetData();
            pad = freshPad();
            step.report(new SbvEvent.Released(
                    end.reason(), Parameters.inUserData(end.userData()).result(), end.byUs()));
        } else {
            step.report(new SbvEvent.Confirmation(
                    CommandType.RESET, Optional.empty(), Parameters.of(Result.SUCCESSFUL.parameter())));
        }
    }

    private void readData(CircuitEvent.Data packet) {
        if (!procedures.isProcessable()) {
            pad.show(packet.data(), packet.more());
        } else if (!unit.offer(packet.data())) {
            absorb(circuit.clear(Reason.NO_RESOURCES, Bytes.EMPTY));
        } else if (!packet.more()) {
            step.report(new SbvEvent.ProcessableUnit(unit.take(MAX_UNIT)));
        }
    }

    private void readQualified(Bytes message) {
        if (TelematicCommand.begins(message)) {
            syntaxBased = true;
            procedures.receive(message, role);
            return;
        }
        try {
            answer(PadMessage.read(message)).ifPresent(answer -> procedures.send(true, answer.toBytes()));
        } catch (MalformedException empty) {
            procedures.send(true, PadMessage.error(PadMessage.EMPTY_MESSAGE, 0).toBytes());
        }
    }

    /** Only a PAD complains of a message, and never of an error. */
    private Optional<PadMessage> answer(PadMessage message) {
        int code = message.code();
        if (role == Role.ACCESS
                || code == PadMessage.ERROR
                || code == PadMessage.BREAK
                || code == PadMessage.INDICATION) {
            step.report(new SbvEvent.FromPad(message));
            return Optional.empty();
        }
        if (code == PadMessage.INVITATION_TO_CLEAR) {
            absorb(circuit.clear(Reason.NORMAL, Bytes.EMPTY));
            return Optional.empty();
        }
        if (!message.hasSettings() || message.body().length() % 2 != 0) {
            return Optional.of(
                    PadMessage.error(message.hasSettings() ? PadMessage.BAD_FORMAT : PadMessage.UNKNOWN_CODE, code));
        }
        return pad.obey(message);
    }

    /** Annex C. */
    private void enterBasicState() {
        pad = freshPad();
        procedures.endProcessable();
        step.report(new SbvEvent.BasicState());
    }

    private void forgetData() {
        procedures.clear();
        unit.clear();
    }

    private Pad freshPad() {
        return new Pad(
                typed -> procedures.send(false, typed),
                shown -> step.report(new SbvEvent.Data(shown)),
                circuit::packetSize);
    }

    private void absorb(Step<Bytes, CircuitEvent> below) {
        below.output().forEach(step::send);
        unread.addAll(below.events());
        circuitDeadline = below.deadline();
    }

    private Step<Bytes, SbvEvent> after(Step<Bytes, CircuitEvent> below, Duration now) {
        absorb(below);
        return settle(now);
    }

    private Step<Bytes, SbvEvent> settle(Duration now) {
        do {
            while (!unread.isEmpty()) {
                handle(unread.remove());
            }
            if (circuit.isUp()) {
                procedures.flush(now);
            }
        } while (!unread.isEmpty());
        Stream.of(circuitDeadline, procedures.deadline(), pad.deadline())
                .flatMap(Optional::stream)
                .min(Comparator.naturalOrder())
                .ifPresentOrElse(step::wakeAt, step::stopTimer);
        return step.drain();
    }

    private void require(boolean allowed, String service) {
        if (!allowed) {
            throw new IllegalStateException(service + " is for the other end to send");
        }
    }

    private static boolean isDue(Optional<Duration> deadline, Duration now) {
        return deadline.filter(time -> time.compareTo(now) <= 0).isPresent();
    }

    private final class Inside implements Procedures.Surroundings {
        @Override
        public void transmit(boolean qualified, Bytes data) {
            absorb(circuit.send(qualified, data));
        }

        @Override
        public void report(SbvEvent event) {
            step.report(event);
        }

        @Override
        public void requested(SbvEvent.Indication indication) {
            switch (indication.type()) {
                case TFI ->
                    procedures.respond(new TelematicCommand(CommandType.TFI.code(), capabilities.facilityIdentifier()));
                case RESET -> {
                    enterBasicState();
                    procedures.respond(CommandType.RESET.with(Result.SUCCESSFUL.parameter()));
                }
                case DFK -> {
                    pad.define(indication.parameters());
                    step.report(indication);
                }
                default -> step.report(indication);
            }
        }

        @Override
        public void overflowed() {
            absorb(circuit.clear(Reason.NO_RESOURCES, Bytes.EMPTY));
        }
    }
}
