package org.tipring.sms.china;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.modem.LineEvent;
import org.tipring.modem.Signal;
import org.tipring.modem.ToneKind;
import org.tipring.sms.line.Ending;
import org.tipring.sms.line.Frame;
import org.tipring.sms.line.Inbox;
import org.tipring.sms.line.LineSettings;
import org.tipring.sms.line.Pending;
import org.tipring.sms.line.Session;

/**
 * The telephone. It reports a command as answered when the centre goes on to another, which is the only sign that its
 * reply arrived.
 */
public final class ChinaTerminal extends Session<Order, Reply> {
    /** The waits for CAS, for the first frame and for later ones. */
    private static final Duration TS1 = Duration.ofSeconds(12);

    private static final Duration TS5 = Duration.ofSeconds(6);
    private static final Duration TS6 = Duration.ofSeconds(15);

    /** The wait for the user: the shortest that is allowed. */
    private static final Duration TS7 = Duration.ofMinutes(1);

    /** Between D1 and the reply proper. */
    private static final Duration BETWEEN_BURSTS = Duration.ofMillis(200);

    private static final int MAX_COMPLAINTS = 8;

    private final Inbox<Order, Reply> handset;
    private final Uplink uplink;
    private final LineSettings settings;
    private Frame last = China.frame(China.FROM_PHONE, 0, Bytes.EMPTY);
    private @Nullable Order order;
    private @Nullable Reply reply;
    private int wanted;
    private int complaints;

    /** See {@link Handset} for the usual application. */
    public ChinaTerminal(Inbox<Order, Reply> handset, Uplink uplink, LineSettings settings) {
        super(China.format(settings.levelDbm0()), China::isKnown);
        this.handset = handset;
        this.uplink = uplink;
        this.settings = settings;
    }

    @Override
    protected void begin() {
        expect(TS1, () -> end(Ending.NOT_ESTABLISHED));
    }

    @Override
    protected void onTone(LineEvent event) {
        if (order == null && event instanceof LineEvent.ToneEnded tone && tone.kind() == ToneKind.ALERT) {
            send(digits(String.valueOf(uplink.digit())), Duration.ZERO);
            expect(TS5, () -> end(Ending.NOT_ESTABLISHED));
        }
    }

    @Override
    protected void onFrame(Frame frame) {
        if (frame.type() != China.FROM_CENTRE) {
            return;
        }
        Order next;
        try {
            next = Order.decode(China.message(frame));
        } catch (MalformedException malformed) {
            onDamage(frame.encode());
            return;
        }
        boolean isNew = uplink == Uplink.FSK
                ? frame.payload().get(0) == wanted
                : next instanceof Order.Fetch || !next.equals(order);
        if (isNew && order != null && reply != null) {
            answered(order, reply);
        }
        if (next.equals(new Order.HangUp(0))) {
            respond(China.frame(China.FROM_PHONE, China.NO_MORE, Reply.DONE.encode()), DtmfReplies.RECEIVED, "");
            end(Ending.RELEASED);
        } else if (isNew) {
            obey(next);
        } else {
            repeat(DtmfReplies.RECEIVED, reply == null ? "" : DtmfReplies.encode(next, reply));
        }
    }

    @Override
    protected void onDamage(Bytes heard) {
        repeat(DtmfReplies.DAMAGED, "");
    }

    private void obey(Order next) {
        order = next;
        reply = null;
        complaints = 0;
        wanted = China.after(wanted);
        last = China.frame(China.FROM_PHONE, wanted, Bytes.EMPTY);
        Pending<Reply> pending = handset.accept(next);
        Optional<Reply> atOnce = pending.poll(now());
        if (atOnce.isPresent()) {
            answer(next, atOnce.get(), DtmfReplies.RECEIVED);
            return;
        }
        if (uplink == Uplink.DTMF) {
            send(digits(DtmfReplies.RECEIVED), Duration.ZERO);
        }
        await(
                pending,
                ready -> answer(next, ready, withdraw() ? DtmfReplies.RECEIVED : ""),
                TS7,
                () -> end(Ending.APPLICATION_TIMEOUT));
    }

    private void answer(Order asked, Reply ready, String receipt) {
        reply = ready;
        last = China.frame(
                China.FROM_PHONE, wanted, asked.hasReply() || !ready.isDone() ? ready.encode() : Bytes.EMPTY);
        respond(last, receipt, DtmfReplies.encode(asked, ready));
        expect(TS6, () -> end(Ending.NO_RESPONSE));
    }

    private void repeat(String receipt, String result) {
        if (++complaints > MAX_COMPLAINTS) {
            end(Ending.TOO_MANY_ERRORS);
            return;
        }
        respond(last, receipt, result);
        if (order == null || reply != null) {
            expect(TS6, () -> end(Ending.NO_RESPONSE));
        }
    }

    private void respond(Frame frame, String receipt, String result) {
        if (uplink == Uplink.FSK) {
            send(frame);
            return;
        }
        List<Signal> signals = new ArrayList<>(digits(receipt));
        if (!result.isEmpty()) {
            signals.add(new Signal.Silence(BETWEEN_BURSTS));
            signals.addAll(digits(result));
        }
        send(signals, Duration.ZERO);
    }

    private List<Signal> digits(String digits) {
        return China.digits(digits, settings.levelDbm0());
    }
}
