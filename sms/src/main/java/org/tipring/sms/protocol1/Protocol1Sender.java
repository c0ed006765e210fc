package org.tipring.sms.protocol1;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.sms.line.Ending;
import org.tipring.sms.line.Frame;
import org.tipring.sms.line.LineSettings;
import org.tipring.sms.line.Outbox;
import org.tipring.sms.line.Session;

/** The end that has messages to send. It stops at the first NACK, and leaves the rest for another call (annex A.1.2). */
public final class Protocol1Sender extends Session<Bytes, Acknowledgement> {
    private final Outbox<Bytes> outbox;
    private final LineSettings settings;
    private final boolean calledBack;
    private final Deque<Frame> segments = new ArrayDeque<>();
    private Bytes message = Bytes.EMPTY;
    private boolean established;
    private int refusals;
    private int complaints;

    private Protocol1Sender(Outbox<Bytes> outbox, LineSettings settings, boolean calledBack) {
        super(Protocol1.format(settings.levelDbm0()), Protocol1::isKnown);
        this.outbox = outbox;
        this.settings = settings;
        this.calledBack = calledBack;
    }

    /** Returns a telephone that submits, or a centre that delivers. The messages are TPDUs. */
    public static Protocol1Sender calling(Outbox<Bytes> outbox, LineSettings settings) {
        return new Protocol1Sender(outbox, settings, false);
    }

    /** Returns a centre that a telephone has called to collect. */
    public static Protocol1Sender calledBack(Outbox<Bytes> outbox, LineSettings settings) {
        return new Protocol1Sender(outbox, settings, true);
    }

    @Override
    protected void begin() {
        if (calledBack) {
            expect(settings.openingDelay(), this::next);
        } else {
            expect(Protocol1.T12, () -> end(Ending.NOT_ESTABLISHED));
        }
    }

    @Override
    protected void onFrame(Frame frame) {
        int type = frame.type();
        if (type == Protocol1.REL) {
            end(Ending.RELEASED);
        } else if (!established && (type == Protocol1.EST || type == Protocol1.ERROR)) {
            // An ERROR here answers our complaint about the EST, so the other end is there.
            next();
        } else if (!segments.isEmpty() && type != Protocol1.EST) {
            onReply(frame);
        }
    }

    private void onReply(Frame frame) {
        int type = frame.type();
        if (type == Protocol1.ERROR) {
            repeat();
        } else if (type == Protocol1.ACK && segments.size() > 1) {
            segments.remove();
            sendSegment();
        } else if (type == Protocol1.ACK || type == Protocol1.NACK) {
            conclude(new Acknowledgement(type == Protocol1.ACK, frame.payload()));
        } else {
            complain(Protocol1.UNKNOWN_TYPE);
        }
    }

    @Override
    protected void onDamage(Bytes heard) {
        if (established || !calledBack) {
            complain(Protocol1.causeOfDamage(heard));
        }
    }

    private void next() {
        established = true;
        segments.clear();
        await(outbox.next(), this::sendMessage, Protocol1.T12.dividedBy(2), () -> release(Ending.APPLICATION_TIMEOUT));
    }

    private void sendMessage(Optional<Bytes> next) {
        if (next.isEmpty()) {
            release(Ending.RELEASED);
            return;
        }
        message = next.get();
        segments.addAll(Protocol1.frames(message));
        sendSegment();
    }

    private void sendSegment() {
        refusals = 0;
        complaints = 0;
        transmit(segments.element());
    }

    private void repeat() {
        // After our own complaint a segment may have arrived, and a second copy would be taken for another.
        if (++refusals == Protocol1.MAX_ERRORS || (complaints > 0 && message.length() > Protocol1.MAX_PAYLOAD)) {
            release(Ending.TOO_MANY_ERRORS);
        } else {
            transmit(segments.element());
        }
    }

    private void complain(int cause) {
        if (++complaints > Protocol1.MAX_ERRORS) {
            release(Ending.TOO_MANY_ERRORS);
        } else {
            transmit(Protocol1.error(cause));
        }
    }

    private void conclude(Acknowledgement answer) {
        answered(message, answer);
        if (answer.accepted()) {
            next();
        } else {
            release(Ending.RELEASED);
        }
    }

    private void transmit(Frame frame) {
        send(frame);
        expect(Protocol1.T12, () -> release(Ending.NO_RESPONSE));
    }

    private void release(Ending cause) {
        send(Frame.empty(Protocol1.REL));
        end(cause);
    }
}
