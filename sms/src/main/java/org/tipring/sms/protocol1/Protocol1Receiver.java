package org.tipring.sms.protocol1;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.sms.line.Ending;
import org.tipring.sms.line.Frame;
import org.tipring.sms.line.Inbox;
import org.tipring.sms.line.LineSettings;
import org.tipring.sms.line.Session;

/** The end that takes messages. */
public final class Protocol1Receiver extends Session<Bytes, Acknowledgement> {
    /** No TPDU needs even two segments. */
    private static final int MAX_MESSAGE = 64 * Protocol1.MAX_PAYLOAD;

    /** The sender gives up after T12. */
    private static final Duration APPLICATION_LIMIT = Duration.ofSeconds(3);

    private final Inbox<Bytes, Acknowledgement> inbox;
    private final LineSettings settings;
    private final boolean collecting;
    private Bytes message = Bytes.EMPTY;
    private @Nullable Frame last;
    private boolean busy;
    private int refusals;
    private int complaints;

    private Protocol1Receiver(Inbox<Bytes, Acknowledgement> inbox, LineSettings settings, boolean collecting) {
        super(Protocol1.format(settings.levelDbm0()), Protocol1::isKnown);
        this.inbox = inbox;
        this.settings = settings;
        this.collecting = collecting;
    }

    /** Returns a centre or a telephone that has answered a call. See {@link TpduInbox} for the inbox. */
    public static Protocol1Receiver answering(Inbox<Bytes, Acknowledgement> inbox, LineSettings settings) {
        return new Protocol1Receiver(inbox, settings, false);
    }

    /** Returns a telephone that has called back to collect. It takes DATA with or without an EST before it. */
    public static Protocol1Receiver collecting(Inbox<Bytes, Acknowledgement> inbox, LineSettings settings) {
        return new Protocol1Receiver(inbox, settings, true);
    }

    @Override
    protected void begin() {
        if (!collecting) {
            last = Frame.empty(Protocol1.EST);
            send(last, settings.openingDelay());
        }
        expect(Protocol1.T12, () -> release(Ending.NOT_ESTABLISHED));
    }

    @Override
    protected void onFrame(Frame frame) {
        int type = frame.type();
        if (type == Protocol1.REL) {
            end(Ending.RELEASED);
        } else if (!busy && type != Protocol1.EST) {
            onTurn(frame);
        }
    }

    private void onTurn(Frame frame) {
        int type = frame.type();
        if (type == Protocol1.ERROR) {
            repeat();
        } else if ((type | Protocol1.COMPLETE) != Protocol1.DATA) {
            complain(Protocol1.UNKNOWN_TYPE);
        } else if (frame.payload().length() > Protocol1.MAX_PAYLOAD || message.length() > MAX_MESSAGE) {
            complain(Protocol1.WRONG_LENGTH);
        } else {
            take(frame);
        }
    }

    @Override
    protected void onDamage(Bytes heard) {
        complain(Protocol1.causeOfDamage(heard));
    }

    private void take(Frame frame) {
        refusals = 0;
        complaints = 0;
        message = message.concat(frame.payload());
        if (frame.type() != Protocol1.DATA) {
            // A sender that does not wait for this sends its next segment first, and this is then never sent.
            transmit(Frame.empty(Protocol1.ACK));
            return;
        }
        Bytes whole = message;
        message = Bytes.EMPTY;
        busy = true;
        withdraw();
        await(inbox.accept(whole), this::answer, APPLICATION_LIMIT, () -> release(Ending.APPLICATION_TIMEOUT));
    }

    private void answer(Acknowledgement answer) {
        busy = false;
        transmit(answer.frame());
    }

    /** It is the very last frame that is repeated, even an ERROR. An older ACK would be taken for the newer DATA's. */
    private void repeat() {
        if (++refusals == Protocol1.MAX_ERRORS || last == null) {
            release(Ending.TOO_MANY_ERRORS);
        } else {
            transmit(last);
        }
    }

    private void complain(int cause) {
        if (++complaints > Protocol1.MAX_ERRORS) {
            release(Ending.TOO_MANY_ERRORS);
        } else {
            transmit(Protocol1.error(cause));
        }
    }

    private void transmit(Frame frame) {
        last = frame;
        send(frame);
        expect(Protocol1.T12, () -> release(Ending.NO_RESPONSE));
    }

    private void release(Ending cause) {
        send(Frame.empty(Protocol1.REL));
        end(cause);
    }
}
