package org.tipring.telemetry.biis.link;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import org.tipring.telemetry.biis.Address;
import org.tipring.telemetry.biis.Message;
import org.tipring.telemetry.biis.air.RadioEvent;
import org.tipring.telemetry.biis.code.Codeword;
import org.tipring.telemetry.biis.frame.ControlField;
import org.tipring.telemetry.biis.frame.Frame;
import org.tipring.telemetry.biis.frame.FrameType;
import org.tipring.telemetry.biis.frame.Packet;

/** UI frames, which need no link. Each is sent in a signalling cycle, and received once (clause 10.6.6). */
final class UnnumberedTraffic {
    private static final int MAX_QUEUED = 64;
    private static final int NUMBERS = 256;

    /** How long after one copy of a frame the same number still means the same frame. */
    private static final Duration MEMORY = Duration.ofSeconds(1);

    private record Outgoing(Message message, Packet packet) {}

    private record Incoming(Address from, Codeword control, Assembly assembly, Duration until) {}

    private final Address own;
    private final LinkParameters parameters;
    private final Queue<Outgoing> queue = new ArrayDeque<>();
    private Optional<Incoming> latest = Optional.empty();
    private int number;

    UnnumberedTraffic(Address own, LinkParameters parameters) {
        this.own = own;
        this.parameters = parameters;
    }

    void add(Address to, Packet packet) {
        if (packet.compressed()) {
            throw new IllegalArgumentException("a UI frame has no bit to say that it is compressed");
        }
        if (queue.size() == MAX_QUEUED) {
            throw new IllegalStateException(MAX_QUEUED + " UI frames are waiting already");
        }
        Frame frame = parameters.limited(Frame.command(FrameType.UI).withData(packet.bits()));
        queue.add(new Outgoing(parameters.message(frame.with(ControlField.NX, number), own, to), packet));
        number = (number + 1) % NUMBERS;
    }

    boolean isWaiting() {
        return !queue.isEmpty();
    }

    /** Returns the signalling cycle of the next frame, if there is one. */
    List<Message> take() {
        return queue.isEmpty()
                ? List.of()
                : Collections.nCopies(parameters.air().nm(), queue.remove().message());
    }

    void abandon(Consumer<LinkEvent> events) {
        queue.forEach(outgoing ->
                events.accept(new LinkEvent.NotSent(outgoing.message().to(), outgoing.packet())));
        queue.clear();
    }

    /** Returns the packet when this copy is the one that completes it. */
    Optional<Packet> hear(RadioEvent.Heard heard, Frame frame, Duration now) {
        Address from = heard.message().from();
        Optional<Assembly> begun = latest.filter(last -> last.from().equals(from)
                        && last.control().equals(frame.control())
                        && now.compareTo(last.until()) <= 0)
                .map(Incoming::assembly);
        Assembly assembly = begun.orElseGet(() -> new Assembly(frame));
        Duration cycle = parameters
                .air()
                .coding()
                .airTime(heard.message())
                .multipliedBy(parameters.air().nm());
        latest = Optional.of(
                new Incoming(from, frame.control(), assembly, now.plus(cycle).plus(MEMORY)));
        if (begun.isPresent() && assembly.missing().isEmpty()) {
            return Optional.empty();
        }
        assembly.add(frame, heard.damaged());
        return assembly.packet();
    }
}
