package org.tipring.telemetry.biis.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tipring.telemetry.biis.Address;
import org.tipring.telemetry.biis.code.Codeword;
import org.tipring.telemetry.biis.frame.ControlField;
import org.tipring.telemetry.biis.frame.Frame;
import org.tipring.telemetry.biis.frame.FrameType;
import org.tipring.telemetry.biis.frame.Packet;
import org.tipring.telemetry.biis.frame.Rejection;

/**
 * The numbered frames of one link, in both directions, from its set-up or reset onwards (clause 11.2). It is annex H's
 * states 3 and 7, which differ only in whether a poll is outstanding.
 */
final class Transfer {
    private final Address peer;
    private final LinkParameters parameters;
    private final SendWindow sending;
    private final ReceiveWindow receiving;
    private final Consumer<LinkEvent> events;
    private boolean peerBusy;
    private boolean owesReport;
    private boolean owesFinal;

    Transfer(Address peer, boolean group, LinkParameters parameters, SendWindow sending, Consumer<LinkEvent> events) {
        this.peer = peer;
        this.parameters = parameters;
        this.sending = sending;
        this.events = events;
        receiving = new ReceiveWindow(parameters, group);
    }

    /** Returns why a frame must be answered with FRMR, if it must (clause 10.6.4). */
    Optional<Rejection> check(Frame frame) {
        FrameType type = frame.type();
        int lastBits = frame.get(ControlField.NLB);
        if (!(frame.has(ControlField.COMMAND) ? type.mayBeCommand() : type.mayBeResponse())
                || (type == FrameType.I && (lastBits < 1 || lastBits > Codeword.INFORMATION_BITS))) {
            return Optional.of(Rejection.UNDEFINED);
        }
        if (frame.blocks().size() > (type == FrameType.I ? parameters.n1() : type == FrameType.SREJ ? 1 : 0)) {
            return Optional.of(type == FrameType.I ? Rejection.TOO_LONG : Rejection.DATA_NOT_ALLOWED);
        }
        boolean acknowledges = type.isNumbered() && type != FrameType.SREJ;
        return acknowledges && !sending.isValid(frame.get(ControlField.RECEIVE_NUMBER))
                ? Optional.of(Rejection.INVALID_NUMBER)
                : Optional.empty();
    }

    Frame reject(Frame frame, Rejection why) {
        return Frame.response(FrameType.FRMR)
                .with(ControlField.REJECTED_CONT, frame.get(ControlField.CONT))
                .with(ControlField.SEND_STATE, sending.nextNumber())
                .with(ControlField.REJECTED_COMMAND, frame.has(ControlField.COMMAND))
                .with(ControlField.RECEIVE_STATE, receiving.giveNumber())
                .with(ControlField.REASONS, why.bits());
    }

    /** Takes a numbered frame that passed {@link #check}, and returns whether it shows that our frames are getting through. */
    boolean hear(Frame frame, Set<Integer> damaged, boolean busy, boolean answersPoll) {
        FrameType type = frame.type();
        owesFinal |= frame.isPoll();
        peerBusy = type == FrameType.I ? peerBusy : type == FrameType.RNR;
        if (type == FrameType.SREJ) {
            return sending.rejectBlocks(frame);
        }
        List<Packet> confirmed = sending.acknowledge(frame.get(ControlField.RECEIVE_NUMBER));
        confirmed.forEach(packet -> events.accept(new LinkEvent.Confirmed(packet)));
        if (type == FrameType.I) {
            owesReport = true;
            if (!busy) {
                receiving
                        .accept(frame, damaged)
                        .forEach(packet -> events.accept(new LinkEvent.Delivered(peer, packet)));
            }
        } else if (type == FrameType.REJ) {
            sending.rejectFrames(frame.get(ControlField.IMAP));
        }
        if (answersPoll && !peerBusy) {
            sending.checkpoint(type == FrameType.RR);
        }
        return !confirmed.isEmpty() || type == FrameType.RNR;
    }

    boolean isPeerBusy() {
        return peerBusy;
    }

    /** Has our state reported at the next turn. */
    void announce() {
        owesReport = true;
    }

    /** Returns the responses that are owed. I-frames that follow them can carry a plain acknowledgement. */
    List<Frame> responses(boolean busy, boolean withInformation) {
        boolean needed = owesFinal || (owesReport && (busy || receiving.hasGaps() || !withInformation));
        List<Frame> frames = needed ? receiving.report(busy, owesFinal) : List.of();
        owesFinal = false;
        owesReport = false;
        return frames;
    }

    /** Returns the I-frames that fit, or else a bare poll to learn what became of the last. The last of them has P. */
    List<Frame> commands(boolean busy, Predicate<Frame> fits) {
        List<Frame> frames = new ArrayList<>();
        Frame poll = Frame.command(busy ? FrameType.RNR : FrameType.RR);
        if (!peerBusy && sending.hasDue()) {
            frames.addAll(sending.take(fits));
        } else if (fits.test(poll)) {
            frames.add(poll);
        }
        return IntStream.range(0, frames.size())
                .mapToObj(index -> frames.get(index)
                        .with(ControlField.RECEIVE_NUMBER, receiving.giveNumber())
                        .with(ControlField.POLL_FINAL, index == frames.size() - 1))
                .toList();
    }

    /** Returns the poll that follows a time-out (clause 11.2.4.1). */
    Frame poll(boolean busy) {
        return Frame.command(busy ? FrameType.RNR : FrameType.RR)
                .with(ControlField.RECEIVE_NUMBER, receiving.giveNumber())
                .with(ControlField.POLL_FINAL, true);
    }
}
