package org.tipring.sms.china;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.modem.LineEvent;
import org.tipring.modem.ToneKind;
import org.tipring.sms.line.Ending;
import org.tipring.sms.line.Frame;
import org.tipring.sms.line.LineSettings;
import org.tipring.sms.line.Session;

/** The centre, whichever end called (clauses 6.2.2 and 6.2.3). */
public final class ChinaCentre extends Session<Order, Reply> {
    /** TS2 and TS3, and TSS for a download. */
    private static final Duration ONE_SECOND = Duration.ofSeconds(1);

    /** TSS for a query or an upload. */
    private static final Duration TSS = Duration.ofMillis(500);

    /** TS4 runs 155 ms from a digit's start. This runs from its end, and so is shorter. */
    private static final Duration TS4 = Duration.ofMillis(110);

    /** How much longer digits that are not yet a reply are given to become one. */
    private static final Duration STRAGGLERS = Duration.ofMillis(500);

    /** A telephone waits 6 s for the first frame. */
    private static final Duration APPLICATION_LIMIT = Duration.ofSeconds(5);

    private static final int MAX_DIGITS = 600;
    private static final Order HANG_UP = new Order.HangUp(0);

    private final Script script;
    private final LineSettings settings;
    private final StringBuilder digits = new StringBuilder();
    private @Nullable Uplink uplink;
    private @Nullable Order order;
    private @Nullable Order previous;
    private @Nullable Order postponed;
    private Ending cause = Ending.RELEASED;
    private int sequence;
    private int resends;

    public ChinaCentre(Script script, LineSettings settings) {
        super(China.format(settings.levelDbm0()), China::isKnown);
        this.script = script;
        this.settings = settings;
    }

    @Override
    protected void begin() {
        alert(settings.openingDelay());
    }

    @Override
    protected void onTone(LineEvent event) {
        if (uplink == Uplink.DTMF
                && order != null
                && event instanceof LineEvent.ToneBegan tone
                && tone.kind() == ToneKind.DTMF) {
            expect(ONE_SECOND, this::afterDigits);
        }
        if (!(event instanceof LineEvent.ToneEnded tone) || tone.kind() != ToneKind.DTMF) {
            return;
        }
        if (uplink == null) {
            uplink = Stream.of(Uplink.values())
                    .filter(mode -> mode.digit() == tone.symbol())
                    .findFirst()
                    .orElse(null);
            if (uplink != null) {
                withdraw();
                expect(TS4, () -> next(Optional.empty()));
            }
        } else if (uplink == Uplink.DTMF && order != null && digits.length() < MAX_DIGITS) {
            digits.append(tone.symbol());
            expect(TS4, this::afterDigits);
        }
    }

    @Override
    protected void onFrame(Frame frame) {
        if (uplink != Uplink.FSK || order == null || frame.type() != China.FROM_PHONE) {
            return;
        }
        int wanted = frame.payload().isEmpty() ? sequence : frame.payload().get(0);
        Optional<Reply> reply = Reply.decode(China.message(frame));
        if (wanted != China.after(sequence) && wanted != China.NO_MORE) {
            resend();
        } else if (reply.isEmpty() && order.hasReply()) {
            awaitReply(order);
        } else if (wanted == China.NO_MORE && !(order instanceof Order.HangUp)) {
            answered(order, reply.orElse(Reply.DONE));
            await(
                    script.next(reply),
                    unused -> end(Ending.RELEASED),
                    APPLICATION_LIMIT,
                    () -> end(Ending.APPLICATION_TIMEOUT));
            order = null;
        } else {
            conclude(order, reply.orElse(Reply.DONE));
        }
    }

    @Override
    protected void onDamage(Bytes heard) {
        if (uplink == Uplink.FSK && order != null) {
            resend();
        }
    }

    @Override
    protected Ending causeOfHangUp() {
        return order instanceof Order.HangUp ? cause : Ending.HUNG_UP;
    }

    private void alert(Duration delay) {
        send(List.of(China.alert(settings.levelDbm0())), delay);
        expect(ONE_SECOND.plus(settings.roundTrip()), () -> {
            if (++resends > China.MAX_RESENDS) {
                end(Ending.NOT_ESTABLISHED);
            } else {
                alert(Duration.ZERO);
            }
        });
    }

    private void afterDigits() {
        Order asked = Objects.requireNonNull(order);
        String heard = digits.toString();
        Optional<Reply> reply = asked.hasReply()
                ? DtmfReplies.decode(asked, heard)
                : Optional.of(Reply.DONE).filter(done -> heard.equals(DtmfReplies.RECEIVED));
        if (reply.isPresent()) {
            conclude(asked, reply.get());
        } else if (heard.equals(DtmfReplies.DAMAGED)) {
            resend();
        } else if (heard.equals(DtmfReplies.RECEIVED)) {
            awaitReply(asked);
        } else {
            // A second MO would be taken as word that the first upload had arrived.
            expect(STRAGGLERS, asked instanceof Order.Fetch ? () -> end(Ending.TOO_MANY_ERRORS) : this::resend);
        }
    }

    private void conclude(Order asked, Reply reply) {
        order = null;
        sequence = China.after(sequence);
        if (asked instanceof Order.HangUp) {
            end(cause);
        } else if (postponed != null) {
            Order next = postponed;
            postponed = null;
            command(next);
        } else {
            answered(asked, reply);
            next(Optional.of(reply));
        }
    }

    private void next(Optional<Reply> reply) {
        await(
                script.next(reply),
                next -> command(next.orElse(HANG_UP)),
                APPLICATION_LIMIT,
                () -> end(Ending.APPLICATION_TIMEOUT));
    }

    /** With no sequence numbers a telephone takes the same command twice for a repeat, so a QUERY is put between. */
    private void command(Order next) {
        boolean ambiguous = uplink == Uplink.DTMF
                && next.equals(previous)
                && !(next instanceof Order.Fetch || next instanceof Order.Query);
        postponed = ambiguous ? next : null;
        order = ambiguous ? new Order.Query() : next;
        previous = order;
        resends = 0;
        transmit(order);
    }

    private void resend() {
        if (++resends > China.MAX_RESENDS) {
            end(order instanceof Order.HangUp ? cause : Ending.TOO_MANY_ERRORS);
        } else {
            transmit(Objects.requireNonNull(order));
        }
    }

    private void transmit(Order asked) {
        digits.setLength(0);
        send(China.frame(China.FROM_CENTRE, uplink == Uplink.DTMF ? China.DTMF_SEQUENCE : sequence, asked.encode()));
        if (uplink == Uplink.DTMF) {
            expect(ONE_SECOND.plus(settings.roundTrip()), this::resend);
        } else {
            awaitReply(asked);
        }
    }

    private void awaitReply(Order asked) {
        Duration limit = asked.needsUser() ? China.USER_TIME : asked instanceof Download ? ONE_SECOND : TSS;
        expect(limit.plus(settings.roundTrip()), () -> {
            cause = asked instanceof Order.HangUp ? cause : Ending.NO_RESPONSE;
            // After an MO answered in DTMF, STATE too would be taken as word that the upload had arrived.
            if (asked instanceof Order.HangUp || (asked instanceof Order.Fetch && uplink == Uplink.DTMF)) {
                end(cause);
            } else {
                command(HANG_UP);
            }
        });
    }
}
