package org.tipring.gateway;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.core.Protocol;
import org.tipring.core.Step;

/** One end of one connection: framing, the window, and the timers. A subclass knows the login and the commands. */
public abstract class Link<P extends Pdu> implements Protocol<Bytes, Bytes, LinkEvent<P>> {
    private static final int MAX_QUEUED = 10_000;

    /** Is shown every PDU. */
    public interface Watcher<P> {
        void passed(boolean sent, P pdu);
    }

    private enum State {
        LOGGING_IN,
        OPEN,
        CLOSED
    }

    private record Awaited<P>(P request, Duration deadline, int tries) {}

    private final Step.Builder<Bytes, LinkEvent<P>> step = new Step.Builder<>();
    private final Deque<P> queued = new ArrayDeque<>();

    /** In the order of their deadlines. */
    private final Map<Object, Awaited<P>> awaited = new LinkedHashMap<>();

    private final int header;
    private final Timers timers;
    private Watcher<P> watcher = (sent, pdu) -> {};
    private State state = State.LOGGING_IN;
    private Bytes held = Bytes.EMPTY;
    private Duration time = Duration.ZERO;
    private Duration began = Duration.ZERO;
    private Duration lastHeard = Duration.ZERO;
    private Duration heldSince = Duration.ZERO;
    private @Nullable Duration alarm;

    protected Link(int header, Timers timers) {
        this.header = header;
        this.timers = timers;
    }

    protected abstract P decode(Bytes octets) throws MalformedException;

    /** Sends the login, if this end is the client. */
    protected abstract void begin();

    protected abstract void requested(P request);

    /** Tells whether it was the link's own request, of which the application is not to hear. */
    protected abstract boolean answered(P request, P response);

    /** Returns what to send on a silent link; nothing if such a link is to be closed. */
    protected abstract Optional<P> linkTest();

    protected abstract P farewell();

    protected boolean isLast(P response, boolean followsOthers) {
        return true;
    }

    /** Tells whether a response whose key matches no request's is meant for this one. */
    protected boolean looselyAnswers(P response, P request) {
        return false;
    }

    protected boolean mayRepeat(P request) {
        return true;
    }

    public final void watch(Watcher<P> observer) {
        watcher = observer;
    }

    @Override
    public final Step<Bytes, LinkEvent<P>> start(Duration now) {
        time = now;
        began = now;
        lastHeard = now;
        begin();
        return drain();
    }

    @Override
    public final Step<Bytes, LinkEvent<P>> receive(Bytes input, Duration now) {
        time = now;
        boolean fresh = held.isEmpty();
        held = fresh ? input : held.concat(input);
        int at = 0;
        while (state != State.CLOSED && held.length() - at >= Integer.BYTES) {
            long length = Integer.toUnsignedLong(
                    held.get(at) << 24 | held.get(at + 1) << 16 | held.get(at + 2) << 8 | held.get(at + 3));
            if (length < header || length > Pdu.MAX_LENGTH) {
                fail("a PDU claims to have " + length + " octets, and may have " + header + " to " + Pdu.MAX_LENGTH);
            } else if (length > held.length() - at) {
                break;
            } else {
                dispatch(held.slice(at, at + (int) length));
                at += (int) length;
            }
        }
        heldSince = fresh || at > 0 ? now : heldSince;
        held = state == State.CLOSED ? Bytes.EMPTY : held.slice(at, held.length());
        return drain();
    }

    @Override
    public final Step<Bytes, LinkEvent<P>> wake(Duration now) {
        time = now;
        alarm = null;
        if (state == State.LOGGING_IN && hasPassed(began.plus(Timers.STALL))) {
            fail("there was no login within " + Timers.STALL.toSeconds() + " s");
        } else if (!held.isEmpty() && hasPassed(heldSince.plus(Timers.STALL))) {
            fail("it stalled after " + held.length() + " octets of a PDU");
        }
        List.copyOf(awaited.values()).stream()
                .filter(waiting -> hasPassed(waiting.deadline()))
                .forEach(this::timeOut);
        if (state == State.OPEN && awaited.isEmpty() && hasPassed(lastHeard.plus(timers.idle()))) {
            linkTest().ifPresentOrElse(this::ask, () -> close("it was idle"));
        }
        return drain();
    }

    /** Sends a request once the link is open and the window has room. Too long a queue is an {@link IllegalStateException}. */
    public final Step<Bytes, LinkEvent<P>> request(P pdu, Duration now) {
        enqueue(pdu);
        time = now;
        return drain();
    }

    /** As {@link #request}, before the link has been started. */
    public final void enqueue(P pdu) {
        if (queued.size() >= MAX_QUEUED) {
            throw new IllegalStateException("more than " + MAX_QUEUED + " requests are waiting");
        }
        queued.add(pdu);
    }

    public final Step<Bytes, LinkEvent<P>> respond(P pdu, Duration now) {
        time = now;
        send(pdu);
        return drain();
    }

    /** Takes leave. The link closes when that has been answered. */
    public final Step<Bytes, LinkEvent<P>> leave(Duration now) {
        time = now;
        if (state == State.OPEN) {
            queued.add(farewell());
        } else {
            close("this end left");
        }
        return drain();
    }

    protected final boolean isOpen() {
        return state == State.OPEN;
    }

    protected final void open(String warning) {
        state = State.OPEN;
        step.report(new LinkEvent.Opened<>(warning));
    }

    /** Sends a request of the link's own, ahead of the queue. */
    protected final void ask(P request) {
        transmit(request, 1);
    }

    protected final void send(P pdu) {
        if (state != State.CLOSED) {
            step.send(pdu.encode());
            watcher.passed(true, pdu);
        }
    }

    protected final void pass(P request) {
        step.report(new LinkEvent.Request<>(request));
    }

    protected final void close(String reason) {
        end(reason, false);
    }

    protected final void fail(String reason) {
        end(reason, true);
    }

    private void end(String reason, boolean fault) {
        if (state != State.CLOSED) {
            state = State.CLOSED;
            awaited.clear();
            queued.clear();
            step.report(new LinkEvent.Closed<>(reason, fault));
        }
    }

    private void dispatch(Bytes octets) {
        P pdu;
        try {
            pdu = decode(octets);
        } catch (MalformedException malformed) {
            fail("command " + octets.slice(4, 8).toHex() + " is malformed " + malformed.getMessage());
            return;
        }
        lastHeard = time;
        watcher.passed(false, pdu);
        if (!pdu.isResponse()) {
            requested(pdu);
            return;
        }
        Awaited<P> waiting = Optional.ofNullable(awaited.get(pdu.key()))
                .or(() -> awaited.values().stream()
                        .filter(other -> looselyAnswers(pdu, other.request()))
                        .findFirst())
                .orElse(null);
        if (waiting == null || (waiting.request().command() | Pdu.RESPONSE) != (pdu.command() | Pdu.RESPONSE)) {
            if (isOpen()) {
                step.report(new LinkEvent.Stray<>(pdu));
            }
            return;
        }
        awaited.remove(waiting.request().key());
        // Once an instalment has come, the request is not sent again.
        boolean last = isLast(pdu, waiting.tries() > timers.tries());
        if (!last) {
            awaited.put(
                    waiting.request().key(),
                    new Awaited<>(waiting.request(), time.plus(timers.response()), timers.tries() + 1));
        }
        if (!answered(waiting.request(), pdu)) {
            step.report(new LinkEvent.Response<>(waiting.request(), pdu, last));
        }
    }

    private void timeOut(Awaited<P> waiting) {
        P request = waiting.request();
        if (awaited.remove(request.key()) == null) {
            return;
        }
        if (!mayRepeat(request) || waiting.tries() > timers.tries()) {
            step.report(new LinkEvent.Unanswered<>(request));
        } else if (waiting.tries() < timers.tries()) {
            transmit(request, waiting.tries() + 1);
        } else {
            fail(request.name() + " was sent " + timers.tries() + " times and never answered");
        }
    }

    private void transmit(P request, int tries) {
        send(request);
        awaited.put(request.key(), new Awaited<>(request, time.plus(timers.response()), tries));
    }

    private boolean hasPassed(Duration deadline) {
        return time.compareTo(deadline) >= 0;
    }

    /** The alarm is only ever brought forward, so a busy link does not set a timer for each PDU. */
    private Step<Bytes, LinkEvent<P>> drain() {
        while (state == State.OPEN && awaited.size() < timers.window() && !queued.isEmpty()) {
            transmit(queued.remove(), 1);
        }
        if (state == State.CLOSED) {
            step.stopTimer();
            return step.drain();
        }
        wakeBy(
                awaited.isEmpty()
                        ? lastHeard.plus(timers.idle())
                        : awaited.values().iterator().next().deadline());
        if (state == State.LOGGING_IN) {
            wakeBy(began.plus(Timers.STALL));
        }
        if (!held.isEmpty()) {
            wakeBy(heldSince.plus(Timers.STALL));
        }
        return step.drain();
    }

    private void wakeBy(Duration deadline) {
        if (alarm == null || deadline.compareTo(alarm) < 0) {
            alarm = deadline;
            step.wakeAt(deadline);
        }
    }
}
