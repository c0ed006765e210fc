package org.tipring.transport;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tipring.core.ByteQueue;
import org.tipring.core.Bytes;

/** A call that carries bytes. What is sent waits in a queue until the bearer has room, and can be withdrawn until then. */
public abstract class DataCall extends Call {
    /** A far end that lets more than this pile up is not reading. */
    public static final int MAX_WAITING = 1 << 19;

    private static final Duration PACING_STEP = Duration.ofMillis(25);
    private static final Duration LONGEST_FAREWELL = Duration.ofSeconds(60);

    /** The service's end. */
    public interface Listener {
        default void connected() {}

        void received(Bytes data);

        /** Everything that was queued has gone to the bearer. */
        default void drained() {}
    }

    /** Is shown the data in both directions, as it passes. */
    public interface Tap {
        void passed(boolean sent, Bytes data);
    }

    private final ByteQueue queue = new ByteQueue(MAX_WAITING);
    private final Framing framing;
    private final List<Tap> taps = new ArrayList<>();
    private @Nullable Listener listener;
    private @Nullable Release farewell;
    private Duration pacedUntil = Duration.ZERO;
    private boolean pausing;

    protected DataCall(CallInfo info, Loop loop, Framing framing) {
        super(info, loop);
        this.framing = framing;
    }

    /** Says that there may be something to {@link #take}. */
    protected abstract void pump();

    /** Returns how long the last of what was taken needs to reach the far end. */
    protected Duration transit() {
        return Duration.ZERO;
    }

    /** Asks the far end to wait, or to go on, on the bearers that can. */
    public void holdInput(boolean hold) {}

    public final void tap(Tap tap) {
        taps.add(tap);
    }

    /** Answers or places the call. */
    public final void connect(Listener end) {
        if (listener != null) {
            throw new IllegalStateException("the call has a listener already");
        }
        listener = end;
        guard(this::open);
    }

    /** Queues data, which may be done before the answer. */
    public final void send(Bytes data) {
        if (!queue.offer(data)) {
            hangUp(Release.Cause.FAULT.because("the far end does not take what is sent to it"));
        } else if (isAnswered() && !isOver()) {
            pump();
        }
    }

    public final int waiting() {
        return queue.length();
    }

    /** Drops what has not been sent, and returns it. */
    public final Bytes discard() {
        return queue.take(queue.length());
    }

    public final Framing framing() {
        return framing;
    }

    /** Hangs up once what is queued has been sent. */
    public final void finish(Release why) {
        farewell = why;
        schedule(!isAnswered() ? Duration.ZERO : queue.isEmpty() ? transit() : LONGEST_FAREWELL, () -> hangUp(why));
    }

    /** Says that data can flow. */
    protected final void opened() {
        guard(() -> {
            markAnswered();
            Objects.requireNonNull(listener).connected();
            pump();
        });
    }

    protected final void deliver(Bytes words) {
        Listener end = listener;
        if (end != null && isAnswered() && farewell == null && !words.isEmpty()) {
            guard(() -> {
                Bytes data = framing.fromLine(words);
                taps.forEach(tap -> tap.passed(false, data));
                end.received(data);
            });
        }
    }

    /** Returns at most so many words for the bearer; none if there are none, or if it is too soon. */
    protected final Bytes take(int most) {
        if (queue.isEmpty() || pausing || !isAnswered()) {
            return Bytes.EMPTY;
        }
        Bytes data = framing.charactersPerSecond() == 0 ? queue.take(most) : takePaced(most);
        taps.forEach(tap -> tap.passed(true, data));
        Release why = farewell;
        if (queue.isEmpty() && why != null) {
            schedule(transit(), () -> hangUp(why));
        } else if (queue.isEmpty()) {
            execute(Objects.requireNonNull(listener)::drained);
        }
        return framing.toLine(data);
    }

    private Bytes takePaced(int most) {
        int rate = framing.charactersPerSecond();
        Bytes data = queue.take((int) Math.max(1, Math.min(most, rate * PACING_STEP.toMillis() / 1000)));
        Duration now = now();
        // A timer is always a little late. Only a longer wait is a pause in the data.
        Duration from = now.minus(pacedUntil).compareTo(PACING_STEP) < 0 ? pacedUntil : now;
        pacedUntil = from.plus(Duration.ofSeconds(data.length()).dividedBy(rate));
        pausing = true;
        schedule(pacedUntil.minus(now), () -> {
            pausing = false;
            pump();
        });
        return data;
    }
}
