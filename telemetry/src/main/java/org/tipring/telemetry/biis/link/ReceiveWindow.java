package org.tipring.telemetry.biis.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tipring.telemetry.biis.frame.ControlField;
import org.tipring.telemetry.biis.frame.Frame;
import org.tipring.telemetry.biis.frame.FrameType;
import org.tipring.telemetry.biis.frame.Packet;

/**
 * V(R), and the frames that came damaged or out of turn (clause 11.2.5). Frames are counted from 0 without wrapping.
 *
 * <p>Three bits cannot tell an old frame from one a window later. But a sender repeats only from the last N(R) that we
 * gave, so numbers are read as counting from that.
 */
final class ReceiveWindow {
    private static final int MODULUS = 8;

    private final LinkParameters parameters;
    private final boolean group;
    private final Map<Long, Assembly> held = new HashMap<>();
    private long expected;
    private long lastGiven;

    ReceiveWindow(LinkParameters parameters, boolean group) {
        this.parameters = parameters;
        this.group = group;
    }

    /** Takes an I-frame, and returns the packets that are now in order. */
    List<Packet> accept(Frame frame, Set<Integer> damaged) {
        long number = lastGiven + Math.floorMod(frame.get(ControlField.SEND_NUMBER) - lastGiven, MODULUS);
        if (number < expected || (!group && number == lastGiven + MODULUS - 1)) {
            return List.of();
        }
        Assembly assembly = held.computeIfAbsent(number, unused -> new Assembly(frame));
        assembly.add(frame, damaged);
        if (assembly.missing().isEmpty() && assembly.packet().isEmpty()) {
            held.remove(number);
        }
        List<Packet> ready = new ArrayList<>();
        for (Optional<Packet> next = whole(expected); next.isPresent(); next = whole(expected)) {
            ready.add(next.get());
            held.remove(expected++);
        }
        return ready;
    }

    /** Returns N(R) for a frame that is about to be sent. A group's frames are repeated for others, and never wrap. */
    int giveNumber() {
        lastGiven = group ? 0 : expected;
        return (int) (expected % MODULUS);
    }

    boolean hasGaps() {
        return !held.isEmpty();
    }

    /** Returns the responses that say what we have: an SREJ for each damaged frame, and last RR, RNR or REJ. */
    List<Frame> report(boolean busy, boolean isFinal) {
        List<Frame> responses = new ArrayList<>();
        int absent = 0;
        for (int ahead = 0; !busy && hasGaps() && ahead < parameters.k(); ahead++) {
            long number = expected + ahead;
            Assembly assembly = held.get(number);
            if (assembly == null || (group && !assembly.missing().isEmpty())) {
                absent |= 0x80 >> ahead;
            } else if (!assembly.missing().isEmpty()) {
                responses.add(Frame.response(FrameType.SREJ)
                        .with(ControlField.RECEIVE_NUMBER, (int) (number % MODULUS))
                        .wanting(assembly.missing(), parameters.n1() > ControlField.CMAP.length()));
            }
        }
        Frame last = busy || !hasGaps()
                ? Frame.response(busy ? FrameType.RNR : FrameType.RR)
                : Frame.response(FrameType.REJ).with(ControlField.IMAP, absent);
        responses.add(last.with(ControlField.RECEIVE_NUMBER, giveNumber()).with(ControlField.POLL_FINAL, isFinal));
        return responses;
    }

    private Optional<Packet> whole(long number) {
        return Optional.ofNullable(held.get(number)).flatMap(Assembly::packet);
    }
}
