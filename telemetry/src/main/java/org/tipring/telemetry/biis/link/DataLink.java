package org.tipring.telemetry.biis.link;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.telemetry.biis.Address;
import org.tipring.telemetry.biis.Message;
import org.tipring.telemetry.biis.air.ChannelAccess;
import org.tipring.telemetry.biis.air.Identity;
import org.tipring.telemetry.biis.air.RadioEvent;
import org.tipring.telemetry.biis.air.Transmission;
import org.tipring.telemetry.biis.frame.ControlField;
import org.tipring.telemetry.biis.frame.Frame;
import org.tipring.telemetry.biis.frame.FrameType;
import org.tipring.telemetry.biis.frame.Packet;
import org.tipring.telemetry.biis.frame.Rejection;

/**
 * A station's data link (ETS 300 230 clause 11). It has one peer at a time, as either end of a balanced link or as a
 * member of a group, and sends and receives UI frames in any state.
 */
public final class DataLink implements Protocol<RadioEvent, Transmission, LinkEvent> {
    /** How often a busy peer is asked whether it still is. */
    private static final Duration BUSY_POLL = Duration.ofSeconds(1);

    private static final int MAX_RESPONSES = 8;

    /** The states of annex H, and group mode. A FRMR that we receive resets the link at once, so its state 5 is not needed. */
    private enum State {
        DISCONNECTED,
        SETTING_UP,
        CONNECTED,
        FRAME_REJECTED,
        DISCONNECTING,
        GROUP_MEMBER
    }

    private final Identity identity;
    private final LinkParameters parameters;
    private final Predicate<Address> accepts;
    private final Step.Builder<Transmission, LinkEvent> step = new Step.Builder<>();
    private final Turns turns;
    private final SendWindow sending;
    private final UnnumberedTraffic unnumbered;
    private final List<Message> responses = new ArrayList<>();
    private State state = State.DISCONNECTED;
    private Address peer;
    private Transfer transfer;
    private Frame rejection = Frame.response(FrameType.FRMR);

    /** Whether a poll of ours has had no answer yet. */
    private boolean polling;

    private int tries;
    private boolean busy;
    private boolean closing;
    private Duration groupPatience = Duration.ZERO;
    private Duration groupHeard = Duration.ZERO;

    /** Makes a station that lets those whom {@code accepts} passes set up a link. */
    public DataLink(Identity identity, LinkParameters parameters, Predicate<Address> accepts, RandomGenerator random) {
        this.identity = identity;
        this.parameters = parameters;
        this.accepts = accepts;
        turns = new Turns(parameters, random);
        sending = new SendWindow(parameters);
        unnumbered = new UnnumberedTraffic(identity.address(), parameters);
        peer = identity.address();
        transfer = new Transfer(peer, false, parameters, sending, step::report);
    }

    /** Sets up a link. Packets may be given at once. */
    public Step<Transmission, LinkEvent> connect(Address other, Duration now) {
        if (state != State.DISCONNECTED) {
            throw new IllegalStateException("there is a link with " + peer + " already");
        }
        peer = other;
        enter(State.SETTING_UP);
        return wake(now);
    }

    /** Returns whether there is a link to send on, and room in its queue. */
    public boolean canSend() {
        boolean open = state == State.SETTING_UP || state == State.CONNECTED || state == State.FRAME_REJECTED;
        return open && !closing && sending.size() < SendWindow.MAX_QUEUED;
    }

    /**
     * Queues a packet, which must fit in N1 blocks.
     *
     * @throws IllegalStateException unless it {@link #canSend}
     */
    public Step<Transmission, LinkEvent> send(Packet packet, Duration now) {
        if (!canSend()) {
            throw new IllegalStateException(
                    "there is no open link, or " + SendWindow.MAX_QUEUED + " packets are waiting");
        }
        sending.add(packet);
        return wake(now);
    }

    /** Sends a UI frame to a station or a group. Nothing says whether it arrives. */
    public Step<Transmission, LinkEvent> sendUnnumbered(Address to, Packet packet, Duration now) {
        unnumbered.add(to, packet);
        return wake(now);
    }

    /** Says whether the application can take no more for now (clause 11.2.5.2). */
    public Step<Transmission, LinkEvent> setBusy(boolean isBusy, Duration now) {
        if (busy != isBusy && state == State.CONNECTED) {
            transfer.announce();
            turns.want(now);
        }
        busy = isBusy;
        return wake(now);
    }

    /** Ends the link once all that is queued has been acknowledged. A member of a group leaves without a word. */
    public Step<Transmission, LinkEvent> disconnect(Duration now) {
        if (state == State.GROUP_MEMBER) {
            end(LinkEvent.Cause.RELEASED);
        }
        closing = state != State.DISCONNECTED;
        return wake(now);
    }

    @Override
    public Step<Transmission, LinkEvent> start(Duration now) {
        return wake(now);
    }

    @Override
    public Step<Transmission, LinkEvent> receive(RadioEvent input, Duration now) {
        if (input instanceof RadioEvent.Carrier carrier) {
            turns.carrier(carrier.present(), now);
        } else if (input instanceof RadioEvent.Heard heard
                && identity.answersTo(heard.message().to())) {
            parameters.frameIn(heard).ifPresent(frame -> hear(heard, frame, now));
        }
        return wake(now);
    }

    @Override
    public Step<Transmission, LinkEvent> wake(Duration now) {
        if (groupDeadline().filter(limit -> limit.compareTo(now) <= 0).isPresent()) {
            end(LinkEvent.Cause.NO_ANSWER);
        }
        Turns.Turn turn = turns.take(now);
        if (turn == Turns.Turn.BLOCKED) {
            unnumbered.abandon(step::report);
            end(LinkEvent.Cause.CHANNEL_BUSY);
        } else if (turn != Turns.Turn.NONE) {
            transmit(turn, now);
        }
        if (unnumbered.isWaiting() || hasCommand()) {
            turns.want(state == State.CONNECTED && transfer.isPeerBusy() ? now.plus(BUSY_POLL) : now);
        }
        ChannelAccess.earliest(List.of(turns.deadline(), groupDeadline()))
                .ifPresentOrElse(step::wakeAt, step::stopTimer);
        return step.drain();
    }

    private void hear(RadioEvent.Heard heard, Frame frame, Duration now) {
        Message message = heard.message();
        boolean fromPeer = state != State.DISCONNECTED && message.from().equals(peer);
        groupHeard = fromPeer ? now : groupHeard;
        if (frame.type() == FrameType.UI) {
            unnumbered
                    .hear(heard, frame, now)
                    .ifPresent(packet -> step.report(new LinkEvent.Unnumbered(message.from(), message.to(), packet)));
        } else if (!message.to().equals(identity.address())) {
            if (fromPeer && state == State.GROUP_MEMBER) {
                hearAsGroup(frame, heard.damaged());
            }
        } else {
            turns.offered(frame.isPoll(), now);
            if (frame.type() == FrameType.SABM || frame.type() == FrameType.SGM) {
                hearSetUp(message.from(), frame, now);
            } else if (fromPeer) {
                hearPeer(frame, heard.damaged());
            } else if (frame.isPoll() || frame.type() == FrameType.DISC) {
                respond(message.from(), Frame.response(FrameType.DM), frame);
            }
        }
    }

    private void hearAsGroup(Frame frame, Set<Integer> damaged) {
        if (frame.type() == FrameType.DISC) {
            end(LinkEvent.Cause.RELEASED_BY_PEER);
        } else if (frame.type() == FrameType.I && transfer.check(frame).isEmpty()) {
            transfer.hear(frame, damaged, busy, false);
        }
    }

    private void hearSetUp(Address from, Frame frame, Duration now) {
        boolean welcome =
                state == State.DISCONNECTED ? accepts.test(from) : from.equals(peer) && state != State.DISCONNECTING;
        respond(from, Frame.response(welcome ? FrameType.UA : FrameType.DM), frame);
        if (!welcome) {
            return;
        }
        boolean group = frame.type() == FrameType.SGM;
        if (state != State.DISCONNECTED && (state != State.SETTING_UP || group)) {
            step.report(new LinkEvent.Reset(sending.clear()));
        }
        peer = from;
        groupHeard = now;
        groupPatience = parameters.t3().multipliedBy(Math.max(1, frame.get(ControlField.NMG)));
        open(group);
    }

    private void hearPeer(Frame frame, Set<Integer> damaged) {
        FrameType type = frame.type();
        if (type == FrameType.DISC) {
            respond(peer, Frame.response(state == State.SETTING_UP ? FrameType.DM : FrameType.UA), frame);
            if (state != State.SETTING_UP) {
                end(state == State.DISCONNECTING ? LinkEvent.Cause.RELEASED : LinkEvent.Cause.RELEASED_BY_PEER);
            }
        } else if (state == State.SETTING_UP || state == State.DISCONNECTING) {
            if (polling && frame.isFinal() && (type == FrameType.UA || type == FrameType.DM)) {
                hearModeAnswer(type);
            }
        } else if (type == FrameType.DM || type == FrameType.FRMR) {
            reset();
        } else if (state == State.FRAME_REJECTED) {
            if (frame.isPoll()) {
                repeatRejection(frame);
            }
        } else {
            transfer.check(frame).ifPresentOrElse(why -> reject(frame, why), () -> hearNumbered(frame, damaged));
        }
    }

    private void hearModeAnswer(FrameType answer) {
        if (state == State.DISCONNECTING) {
            end(LinkEvent.Cause.RELEASED);
        } else if (answer == FrameType.UA) {
            open(false);
        } else {
            end(LinkEvent.Cause.REFUSED);
        }
    }

    private void hearNumbered(Frame frame, Set<Integer> damaged) {
        if (!frame.type().isNumbered()) {
            return;
        }
        boolean answersPoll = polling && frame.isFinal() && frame.type() != FrameType.SREJ;
        tries = transfer.hear(frame, damaged, busy, answersPoll) ? 0 : tries;
        // With everything acknowledged there is nothing left to ask (clause 11.2.2.1).
        if (answersPoll || sending.size() == 0) {
            polling = false;
            turns.settle();
        }
    }

    private void reject(Frame frame, Rejection why) {
        rejection = transfer.reject(frame, why);
        if (state == State.CONNECTED) {
            enter(State.FRAME_REJECTED);
        }
        repeatRejection(frame);
    }

    /** The FRMR is sent like a command, so that it is repeated until the peer resets the link. */
    private void repeatRejection(Frame cause) {
        rejection = rejection.with(ControlField.POLL_FINAL, cause.isPoll());
        if (state == State.GROUP_MEMBER) {
            respond(peer, rejection, cause);
        }
        turns.settle();
    }

    private void respond(Address to, Frame response, Frame command) {
        if (responses.size() < MAX_RESPONSES) {
            responses.add(parameters.message(
                    response.with(ControlField.POLL_FINAL, command.isPoll()), identity.address(), to));
        }
    }

    private void transmit(Turns.Turn turn, Duration now) {
        List<Message> messages = new ArrayList<>(responses);
        responses.clear();
        if (turn == Turns.Turn.OWN) {
            messages.addAll(unnumbered.take());
        }
        boolean waits = turn == Turns.Turn.REPLY && state == State.CONNECTED && transfer.isPeerBusy();
        List<Frame> commands = hasCommand() && turns.mayPoll(now) && !waits ? commands() : List.of();
        if (state == State.CONNECTED || state == State.DISCONNECTING || state == State.GROUP_MEMBER) {
            boolean information = commands.stream().anyMatch(frame -> frame.type() == FrameType.I);
            transfer.responses(busy, information).forEach(frame -> messages.add(toPeer(frame)));
        }
        commands.forEach(frame -> messages.add(toPeer(frame)));
        if (!commands.isEmpty()) {
            polling = true;
            tries++;
        }
        if (!messages.isEmpty()) {
            step.send(turns.send(messages, !commands.isEmpty(), now));
        }
    }

    private boolean hasCommand() {
        return state == State.CONNECTED
                ? sending.size() > 0 || closing
                : state != State.DISCONNECTED && state != State.GROUP_MEMBER;
    }

    /** Returns the frames that expect an answer. After N2 fruitless tries a link is reset, and anything else given up. */
    private List<Frame> commands() {
        if (state == State.CONNECTED && sending.size() == 0) {
            enter(State.DISCONNECTING);
        } else if (tries >= parameters.n2() && (state == State.SETTING_UP || state == State.DISCONNECTING)) {
            end(LinkEvent.Cause.NO_ANSWER);
        } else if (tries >= parameters.n2()) {
            reset();
        }
        Predicate<Frame> fits = frame -> turns.fits(toPeer(frame));
        return switch (state) {
            case SETTING_UP -> List.of(Frame.command(FrameType.SABM).with(ControlField.POLL_FINAL, true));
            case DISCONNECTING -> List.of(Frame.command(FrameType.DISC).with(ControlField.POLL_FINAL, true));
            case FRAME_REJECTED -> List.of(rejection);
            case CONNECTED ->
                polling ? Stream.of(transfer.poll(busy)).filter(fits).toList() : transfer.commands(busy, fits);
            case DISCONNECTED, GROUP_MEMBER -> List.of();
        };
    }

    private Message toPeer(Frame frame) {
        return parameters.message(frame, identity.address(), peer);
    }

    private Optional<Duration> groupDeadline() {
        return state == State.GROUP_MEMBER ? Optional.of(groupHeard.plus(groupPatience)) : Optional.empty();
    }

    private void open(boolean group) {
        transfer = new Transfer(peer, group, parameters, sending, step::report);
        enter(group ? State.GROUP_MEMBER : State.CONNECTED);
        step.report(new LinkEvent.Connected(peer, group));
    }

    private void reset() {
        if (state == State.GROUP_MEMBER) {
            end(LinkEvent.Cause.RELEASED_BY_PEER);
        } else {
            step.report(new LinkEvent.Reset(sending.clear()));
            enter(State.SETTING_UP);
        }
    }

    private void end(LinkEvent.Cause why) {
        if (state != State.DISCONNECTED) {
            step.report(new LinkEvent.Disconnected(why, sending.clear()));
        }
        closing = false;
        enter(State.DISCONNECTED);
    }

    private void enter(State next) {
        state = next;
        tries = 0;
        polling = false;
        turns.settle();
    }
}
