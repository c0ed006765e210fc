package org.tipring.telemetry.plq.link;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.core.Protocol;
import org.tipring.core.Step;
import org.tipring.telemetry.plq.Address;
import org.tipring.telemetry.plq.Assumptions;
import org.tipring.telemetry.plq.message.Envelope;
import org.tipring.telemetry.plq.message.Message;
import org.tipring.telemetry.plq.message.MessageReader;

/**
 * One end of a call. It gets each request or reply across whole, and leaves their meaning to its subclass.
 *
 * <p>A group that came intact is acknowledged once the line has been silent for TAC/2. A damaged one gets its NAK at
 * the same moment, by telephone as by radio, because only silence shows where the repeat will start. The answer to a
 * message stands for an ACK that was lost.
 *
 * @param <E> what the application is told
 */
public abstract class PlqSession<E> implements Protocol<Bytes, Bytes, E> {
    private final Step.Builder<Bytes, E> step = new Step.Builder<>();
    private final LinkSettings settings;
    private final Address self;
    private final MessageReader reader;

    private @Nullable Address peer;
    private @Nullable Outgoing outgoing;
    private Incoming incoming = new Incoming();
    /** The last transfer, which comes again if our ACK is lost. */
    private Incoming delivered = new Incoming();

    private Message.@Nullable Signal owed;
    private int inGroup;
    private int largestGroup;
    private boolean answered;
    private boolean over;

    private Duration now = Duration.ZERO;
    private Duration heardAt = Duration.ZERO;
    private Duration intactAt = Duration.ZERO;
    /** When all that was sent will have left, and when the last group will. */
    private Duration sentBy = Duration.ZERO;

    private Duration groupSentBy = Duration.ZERO;

    protected PlqSession(LinkSettings settings, Address self) {
        this.settings = settings;
        this.self = self;
        reader = new MessageReader(settings.format());
    }

    protected abstract void begin();

    /** Tells whether this sender may say this. If not it gets no answer at all (P4.4.3.14). */
    protected abstract boolean admits(Address sender, Message message);

    /** Takes a request or a reply, which has been acknowledged. */
    protected abstract void received(Transfer transfer);

    /** Says that what was sent has been acknowledged, or needs not be. */
    protected abstract void acknowledged(Message first);

    protected abstract void ended(Ending ending);

    /** Says that one more message of a long transfer has come. */
    protected void progressed(int received, int expected) {}

    /** Is called whenever the machine is, and returns how soon it should be again. */
    protected Optional<Duration> tick() {
        return Optional.empty();
    }

    @Override
    public final Step<Bytes, E> start(Duration time) {
        now = time;
        intactAt = time;
        begin();
        return wake(time);
    }

    @Override
    public final Step<Bytes, E> receive(Bytes bytes, Duration time) {
        now = time;
        if (!over && !bytes.isEmpty()) {
            heardAt = time;
            for (MessageReader.Result result : reader.read(bytes)) {
                if (result instanceof MessageReader.Broken broken) {
                    damaged(broken);
                } else if (!over) {
                    take(((MessageReader.Intact) result).envelope());
                }
            }
        }
        return wake(time);
    }

    @Override
    public final Step<Bytes, E> wake(Duration time) {
        now = time;
        if (!over && isListening() && isPast(silenceAt())) {
            reader.pause().ifPresent(this::damaged);
            if (owed == Message.Signal.ACK) {
                largestGroup = Math.max(largestGroup, inGroup);
            }
            answer();
        }
        if (!over && outgoing != null && !isListening() && isPast(repeatAt())) {
            repeat();
        }
        if (!over && isPast(giveUpAt())) {
            fail("nothing intact came for " + now.minus(intactAt).toSeconds() + " s");
        }
        Optional<Duration> again = over ? Optional.empty() : tick();
        if (over) {
            step.stopTimer();
        } else {
            Duration next = isListening() ? silenceAt() : outgoing != null ? repeatAt() : giveUpAt();
            step.wakeAt(again.map(now::plus)
                    .filter(soon -> soon.compareTo(next) < 0)
                    .orElse(next));
        }
        return step.drain();
    }

    /** Says that the line is still carrying what was sent, or has just finished. TAC runs from then. */
    public final void sending(Duration time) {
        groupSentBy = groupSentBy.equals(sentBy) ? later(sentBy, time) : groupSentBy;
        sentBy = later(sentBy, time);
    }

    /** Says that the call has ended. */
    public final Step<Bytes, E> cut(String reason, Duration time) {
        now = time;
        end(Ending.Cause.CUT.because(reason));
        return wake(time);
    }

    /** Gives up, and tells the other end so. */
    public final Step<Bytes, E> abort(String reason, Duration time) {
        now = time;
        abort(reason);
        return wake(time);
    }

    protected final void abort(String reason) {
        if (!over) {
            signal(Message.Signal.ABORT);
            end(Ending.Cause.ABORTED.because(reason));
        }
    }

    /** Tells whether it has ended, so that the caller should send what is queued and hang up. */
    public final boolean isOver() {
        return over;
    }

    public final LinkSettings settings() {
        return settings;
    }

    protected final Duration now() {
        return now;
    }

    protected final void report(E event) {
        step.report(event);
    }

    protected final void send(Address to, List<Message> messages) {
        peer = to;
        Outgoing sending = new Outgoing(messages, settings, self, to);
        outgoing = sending;
        transmitGroup(sending.nextGroup());
    }

    protected final void end(Ending ending) {
        if (!over) {
            over = true;
            ended(ending);
        }
    }

    private void take(Envelope envelope) {
        Message message = envelope.message();
        if (!envelope.to().equals(self) || !admits(envelope.from(), message)) {
            return;
        }
        boolean fromPeer = envelope.from().equals(peer);
        boolean control = message == Message.Signal.ACK || message == Message.Signal.NAK;
        if (!fromPeer && (control || message == Message.Signal.ABORT)) {
            return;
        }
        answered = true;
        intactAt = now;
        if (message == Message.Signal.ABORT) {
            end(Ending.Cause.ABORTED.because("the other end aborted"));
        } else if (control) {
            control(message);
        } else {
            if (!fromPeer) {
                peer = envelope.from();
                outgoing = null;
                incoming = new Incoming();
                delivered = new Incoming();
            }
            data(message);
        }
    }

    private void control(Message message) {
        Outgoing sending = outgoing;
        if (sending == null) {
            return;
        }
        sentBy = now;
        if (message == Message.Signal.NAK) {
            repeat();
        } else if (sending.isAllSent()) {
            settle(sending);
        } else {
            transmitGroup(sending.nextGroup());
        }
    }

    private void data(Message message) {
        inGroup++;
        boolean fits = true;
        if (!delivered.holds(message)) {
            Outgoing sending = outgoing;
            outgoing = null;
            if (sending != null && sending.isAllSent()) {
                sentBy = now;
                settle(sending);
            }
            fits = incoming.add(message);
            if (fits && incoming.expected() > 1) {
                progressed(incoming.received(), incoming.expected());
            }
        }
        owed = fits && owed != Message.Signal.NAK ? Message.Signal.ACK : Message.Signal.NAK;
        boolean whole = !(message instanceof Message.Part part) || part.isLast() || inGroup == largestGroup;
        boolean prompt = settings.has(LinkSettings.Option.PROMPT_ACK) && whole;
        // The reply to a poll must start within half a second (S11.1.1), which leaves no time for TAC/2.
        if (!over
                && owed == Message.Signal.ACK
                && (prompt || message == Message.Signal.POLL || isUnacknowledged(message))) {
            answer();
        }
    }

    private void damaged(MessageReader.Broken broken) {
        Optional<MessageReader.Route> route = broken.route();
        if (route.isEmpty()) {
            if (peer != null && (!settings.has(LinkSettings.Option.SHARED_CHANNEL) || inGroup > 0)) {
                owed = Message.Signal.NAK;
            }
        } else if (route.get().to().equals(self) && admits(route.get().from(), Message.Signal.NAK)) {
            peer = peer == null ? route.get().from() : peer;
            owed = route.get().from().equals(peer) ? Message.Signal.NAK : owed;
        }
    }

    private void answer() {
        Message.Signal answer = owed;
        owed = null;
        inGroup = 0;
        if (answer != Message.Signal.ACK || !incoming.isWhole()) {
            signal(answer);
            return;
        }
        Transfer transfer = incoming.join(Objects.requireNonNull(peer));
        boolean unacknowledged = isUnacknowledged(transfer.first());
        delivered = unacknowledged || transfer.first() == Message.Signal.ALARM_ACK ? new Incoming() : incoming;
        incoming = new Incoming();
        if (!unacknowledged) {
            signal(answer);
        }
        received(transfer);
    }

    private void repeat() {
        Outgoing sending = Objects.requireNonNull(outgoing);
        // Where polls are not acknowledged, a reply is kept in case of a NAK, and silence means that it arrived.
        if (sending.first() instanceof Message.PollReply && isUnacknowledged(sending.first()) && isPast(repeatAt())) {
            settle(sending);
            return;
        }
        sending.repeat()
                .ifPresentOrElse(this::transmitGroup, () -> fail("no ACK after " + settings.repeats() + " repeats"));
    }

    private void settle(Outgoing sent) {
        outgoing = null;
        delivered = new Incoming();
        acknowledged(sent.first());
    }

    private void fail(String reason) {
        end(answered ? Ending.Cause.FAILED.because(reason) : Ending.Cause.NO_ANSWER.because("no answer"));
    }

    private void signal(Message.@Nullable Signal signal) {
        if (signal != null && peer != null) {
            transmit(new Envelope(self, peer, signal).toBytes(settings.format()));
        }
    }

    private void transmitGroup(Bytes bytes) {
        transmit(bytes);
        groupSentBy = sentBy;
    }

    private void transmit(Bytes bytes) {
        step.send(bytes);
        sentBy = later(sentBy, now.plus(settings.talt())).plus(settings.airtime(bytes.length()));
    }

    private boolean isUnacknowledged(Message message) {
        return settings.has(LinkSettings.Option.NO_POLL_ACK)
                && (message == Message.Signal.POLL || message instanceof Message.PollReply);
    }

    private boolean isListening() {
        return owed != null || reader.isBusy();
    }

    private Duration silenceAt() {
        return heardAt.plus(settings.tac().dividedBy(2));
    }

    private Duration repeatAt() {
        return later(sentBy, heardAt).plus(settings.tac()).plus(settings.talt());
    }

    /** While the other end repeats, it is not idle. Noise and other people's messages do not count. */
    private Duration giveUpAt() {
        Duration repeats = settings.tac().multipliedBy(settings.repeats() + 1L);
        Duration busy = outgoing == null ? intactAt : later(intactAt, groupSentBy);
        return busy.plus(Assumptions.PATIENCE).plus(repeats);
    }

    private boolean isPast(Duration time) {
        return now.compareTo(time) >= 0;
    }

    private static Duration later(Duration one, Duration other) {
        return one.compareTo(other) >= 0 ? one : other;
    }
}
