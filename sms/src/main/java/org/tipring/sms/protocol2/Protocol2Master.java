package org.tipring.sms.protocol2;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.modem.FskBurst;
import org.tipring.sms.line.Ending;
import org.tipring.sms.line.Frame;
import org.tipring.sms.line.FrameFinder;
import org.tipring.sms.line.LineSettings;
import org.tipring.sms.line.Outbox;
import org.tipring.sms.line.Session;

/** The end that called: a telephone that submits, or a centre that delivers (clause 6.3.2). */
public final class Protocol2Master extends Session<TransferMessage, Response> {
    private enum State {
        OPENING,
        BETWEEN_MESSAGES,
        SENDING,
        /** The whole message has arrived, but the slave's application has not answered. */
        KEEPING_ALIVE,
        RELEASING
    }

    private static final Frame ENQ = Frame.empty(Protocol2.ENQ);

    private final Function<Capabilities, Outbox<TransferMessage>> outboxes;
    private final Duration replyTime;
    private final Deque<Frame> segments = new ArrayDeque<>();
    private Outbox<TransferMessage> outbox = Outbox.of(List.of());
    private Capabilities slave = Capabilities.DEFAULT;
    private State state = State.OPENING;
    private Ending cause = Ending.RELEASED;
    private Frame last = ENQ;
    private @Nullable TransferMessage message;
    private int acknowledged;
    private int resends;
    private int retries;
    private int enquiries;

    /** Takes a source of messages, which is asked once it is known what the slave can take. */
    public Protocol2Master(Function<Capabilities, Outbox<TransferMessage>> outboxes, LineSettings settings) {
        super(Protocol2.format(settings.levelDbm0()), Protocol2::isKnown);
        this.outboxes = outboxes;
        replyTime = Protocol2.TM1.plus(settings.roundTrip());
    }

    @Override
    protected void begin() {
        expect(Protocol2.TM3, () -> end(Ending.NOT_ESTABLISHED));
    }

    @Override
    protected boolean onBareBurst(FskBurst burst) {
        boolean established = state == State.OPENING && FrameFinder.isBarePreamble(burst);
        if (established) {
            open(Optional.empty());
        }
        return established;
    }

    @Override
    protected void onFrame(Frame frame) {
        if (state == State.BETWEEN_MESSAGES) {
            return;
        }
        if (frame.type() == Protocol2.NACK) {
            resend(last);
        } else if (!Protocol2.isAck(frame.type())) {
            recover(Ending.OUT_OF_SEQUENCE);
        } else if (state == State.OPENING) {
            open(payload(frame).flatMap(TransferMessage::capabilities));
        } else if (state == State.RELEASING) {
            end(cause);
        } else {
            onAck(frame.type() % 2, payload(frame).flatMap(TransferMessage::response));
        }
    }

    @Override
    protected void onDamage(Bytes heard) {
        if (state != State.BETWEEN_MESSAGES) {
            recover(Ending.TOO_MANY_ERRORS);
        }
    }

    @Override
    protected Ending causeOfHangUp() {
        return state == State.RELEASING ? cause : Ending.HUNG_UP;
    }

    private void onAck(int parity, Optional<Response> response) {
        retries = 0;
        // Asterisk answers every INFO with ACK1. That is safe to accept only if no ENQ could have called up an old
        // answer.
        boolean fromAsterisk = parity == 1 && response.isPresent() && enquiries == 0 && segments.size() == 1;
        if (state == State.SENDING && (parity != acknowledged % 2 || fromAsterisk)) {
            acknowledged++;
            segments.remove();
            if (!segments.isEmpty()) {
                sendSegment();
                return;
            }
            state = State.KEEPING_ALIVE;
            enquiries = 0;
        } else if (state == State.SENDING && last.equals(ENQ)) {
            resend(segments.element());
            return;
        } else if (state == State.SENDING || parity != acknowledged % 2) {
            end(Ending.OUT_OF_SEQUENCE);
            return;
        }
        response.ifPresentOrElse(this::conclude, this::keepAlive);
    }

    private void open(Optional<Capabilities> capabilities) {
        slave = capabilities.orElse(Capabilities.DEFAULT);
        outbox = outboxes.apply(slave);
        next();
    }

    private void next() {
        state = State.BETWEEN_MESSAGES;
        await(
                outbox.next(),
                next -> next.ifPresentOrElse(this::sendMessage, () -> release(Ending.RELEASED)),
                Protocol2.TM7,
                () -> end(Ending.APPLICATION_TIMEOUT));
    }

    private void sendMessage(TransferMessage next) {
        message = next;
        state = State.SENDING;
        segments.addAll(Protocol2.frames(next));
        sendSegment();
    }

    private void sendSegment() {
        resends = 0;
        retries = 0;
        enquiries = 0;
        transmit(segments.element());
    }

    private void conclude(Response response) {
        TransferMessage sent = Objects.requireNonNull(message);
        answered(sent, response);
        boolean toPhone =
                sent.kind() == TransferMessage.Kind.DELIVERY || sent.kind() == TransferMessage.Kind.STATUS_REPORT;
        if (toPhone && !slave.has(Capabilities.Feature.SEVERAL_MESSAGES)) {
            release(Ending.RELEASED);
        } else {
            next();
        }
    }

    private void keepAlive() {
        resends = 0;
        if (enquiries > Protocol2.N_WAIT) {
            release(Ending.NO_RESPONSE);
        } else {
            expect(Protocol2.TM5, () -> transmit(ENQ));
        }
    }

    private void resend(Frame frame) {
        if (++resends > Protocol2.N_RETRY) {
            giveUp(Ending.TOO_MANY_ERRORS);
        } else {
            transmit(frame);
        }
    }

    /** After silence or damage an INFO is enquired about, and a REL is sent again. */
    private void recover(Ending ifHopeless) {
        if (++retries > Protocol2.N_RETRY) {
            giveUp(ifHopeless);
        } else {
            transmit(state == State.RELEASING ? last : ENQ);
        }
    }

    private void giveUp(Ending why) {
        end(state == State.OPENING ? Ending.NOT_ESTABLISHED : why);
    }

    private void release(Ending why) {
        cause = why;
        state = State.RELEASING;
        resends = 0;
        retries = 0;
        transmit(Frame.empty(Protocol2.REL));
    }

    private void transmit(Frame frame) {
        last = frame;
        enquiries += frame.equals(ENQ) ? 1 : 0;
        send(frame);
        expect(replyTime, () -> recover(Ending.NO_RESPONSE));
    }

    private static Optional<TransferMessage> payload(Frame ack) {
        try {
            return ack.payload().isEmpty()
                    ? Optional.empty()
                    : Optional.of(TransferMessage.decode(ack.type(), ack.payload()));
        } catch (MalformedException unreadable) {
            return Optional.of(Response.REJECT.message());
        }
    }
}
