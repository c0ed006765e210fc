package org.tipring.telemetry.biis.link;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.telemetry.biis.Address;
import org.tipring.telemetry.biis.Limits;
import org.tipring.telemetry.biis.Message;
import org.tipring.telemetry.biis.air.RadioEvent;
import org.tipring.telemetry.biis.air.Transmission;
import org.tipring.telemetry.biis.frame.ControlField;
import org.tipring.telemetry.biis.frame.Frame;
import org.tipring.telemetry.biis.frame.FrameType;
import org.tipring.telemetry.biis.frame.Packet;

/**
 * Sends up to K packets to a group, and learns who has them (ETS 300 230 clauses 10.6.7 and 11). Each member in turn is
 * set up, the frames go once to the group's address, each member is polled until it has them all, and each is
 * released. A member that does not answer is left out, and the others go on.
 */
public final class GroupTransfer implements Protocol<RadioEvent, Transmission, GroupTransfer.Outcome> {
    /** The one event, at the end: who acknowledged every packet, and who did not. */
    public record Outcome(List<Address> served, List<Address> missed) {
        public Outcome {
            served = List.copyOf(served);
            missed = List.copyOf(missed);
        }
    }

    private enum Phase {
        SETTING_UP,
        POLLING,
        RELEASING,
        DONE
    }

    private final Address own;
    private final Address group;
    private final List<Address> members;
    private final List<Frame> frames;
    private final LinkParameters parameters;
    private final Turns turns;
    private final Step.Builder<Transmission, Outcome> step = new Step.Builder<>();
    private final List<Address> joined = new ArrayList<>();
    private final List<Address> served = new ArrayList<>();

    /** The members that this phase has still to deal with. */
    private final Deque<Address> waiting;

    private Phase phase = Phase.SETTING_UP;

    /** The first frame that is still to be sent, or repeated, before the next poll. */
    private int nextFrame;

    private int acknowledged;
    private int tries;

    public GroupTransfer(
            Address own,
            Address group,
            List<Address> members,
            List<Packet> packets,
            LinkParameters parameters,
            RandomGenerator random) {
        Limits.within("the members of a group", members.size(), 1, (1 << ControlField.NMG.length()) - 1);
        Limits.within("the packets for a group (K)", packets.size(), 1, parameters.k());
        this.own = own;
        this.group = group;
        this.members = members.stream().distinct().toList();
        this.parameters = parameters;
        frames = IntStream.range(0, packets.size())
                .mapToObj(index -> parameters.frame(packets.get(index)).with(ControlField.SEND_NUMBER, index))
                .toList();
        turns = new Turns(parameters, random);
        waiting = new ArrayDeque<>(this.members);
    }

    @Override
    public Step<Transmission, Outcome> start(Duration now) {
        return wake(now);
    }

    @Override
    public Step<Transmission, Outcome> receive(RadioEvent input, Duration now) {
        if (input instanceof RadioEvent.Carrier carrier) {
            turns.carrier(carrier.present(), now);
        } else if (input instanceof RadioEvent.Heard heard
                && tries > 0
                && heard.message().to().equals(own)
                && heard.message().from().equals(waiting.peek())) {
            parameters.frameIn(heard).filter(Frame::isFinal).ifPresent(answer -> hear(answer, now));
        }
        return wake(now);
    }

    @Override
    public Step<Transmission, Outcome> wake(Duration now) {
        Turns.Turn turn = phase == Phase.DONE ? Turns.Turn.NONE : turns.take(now);
        if (turn == Turns.Turn.BLOCKED) {
            finish();
        } else if (turn != Turns.Turn.NONE) {
            transmit(now);
        }
        if (phase == Phase.DONE) {
            step.stopTimer();
        } else {
            turns.want(now);
            turns.deadline().ifPresent(step::wakeAt);
        }
        return step.drain();
    }

    private void hear(Frame answer, Duration now) {
        if (answer.type() == FrameType.RNR) {
            // The wait for an answer runs on, and gives the member time.
            return;
        }
        turns.settle();
        turns.offered(false, now);
        int number = answer.get(ControlField.RECEIVE_NUMBER);
        if (phase == Phase.POLLING && answer.type().isNumbered() && number < frames.size()) {
            tries = number > acknowledged ? 0 : tries;
            acknowledged = number;
            nextFrame = number;
            return;
        }
        if (phase == Phase.SETTING_UP && answer.type() == FrameType.UA) {
            joined.add(waiting.element());
        } else if (phase == Phase.POLLING && answer.type().isNumbered() && number == frames.size()) {
            served.add(waiting.element());
        }
        nextMember();
    }

    private void transmit(Duration now) {
        if (tries >= parameters.n2()) {
            nextMember();
        }
        if (phase == Phase.DONE) {
            return;
        }
        List<Message> messages = new ArrayList<>();
        while (phase == Phase.POLLING && nextFrame < frames.size() && turns.fits(toGroup(nextFrame))) {
            messages.add(toGroup(nextFrame++));
        }
        Message poll = parameters.message(command().with(ControlField.POLL_FINAL, true), own, waiting.element());
        boolean polls = (phase != Phase.POLLING || nextFrame == frames.size()) && turns.fits(poll);
        if (polls) {
            messages.add(poll);
            tries++;
        }
        if (!messages.isEmpty()) {
            step.send(turns.send(messages, polls, now));
        }
    }

    private Message toGroup(int index) {
        return parameters.message(frames.get(index), own, group);
    }

    private Frame command() {
        return phase == Phase.SETTING_UP
                ? Frame.command(FrameType.SGM).with(ControlField.NMG, members.size())
                : Frame.command(phase == Phase.POLLING ? FrameType.RR : FrameType.DISC);
    }

    private void nextMember() {
        waiting.remove();
        tries = 0;
        acknowledged = 0;
        if (waiting.isEmpty() && (phase == Phase.RELEASING || joined.isEmpty())) {
            finish();
        } else if (waiting.isEmpty()) {
            phase = phase == Phase.SETTING_UP ? Phase.POLLING : Phase.RELEASING;
            waiting.addAll(joined);
        }
    }

    private void finish() {
        phase = Phase.DONE;
        waiting.clear();
        step.report(new Outcome(
                served,
                members.stream().filter(member -> !served.contains(member)).toList()));
    }
}
