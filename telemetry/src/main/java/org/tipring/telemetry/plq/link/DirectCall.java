package org.tipring.telemetry.plq.link;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import org.tipring.core.Bytes;
import org.tipring.core.Step;

/** Joins two sessions in memory, on a clock that jumps from one deadline to the next. */
public final class DirectCall {
    /** One end, and what is on its way to it. */
    private static final class End<E> {
        final PlqSession<E> session;
        final List<E> events = new ArrayList<>();
        final Deque<Bytes> sent = new ArrayDeque<>();
        Duration deadline = Duration.ZERO;

        End(PlqSession<E> session) {
            this.session = session;
        }

        void take(Step<Bytes, E> step) {
            sent.addAll(step.output());
            events.addAll(step.events());
            deadline = step.deadline().orElse(deadline);
        }
    }

    private DirectCall() {}

    /** Runs a call until either end has finished, and returns the events of the first. */
    public static <E> List<E> run(PlqSession<E> first, PlqSession<?> second) {
        return run(first, second, UnaryOperator.identity(), Long.MAX_VALUE);
    }

    /**
     * The same through a bad line.
     *
     * @param line is given each transmission, either way, and returns what arrives
     * @param cutAfter how many bytes pass before the call is cut
     */
    public static <E> List<E> run(PlqSession<E> first, PlqSession<?> second, UnaryOperator<Bytes> line, long cutAfter) {
        return run(new End<>(first), new End<>(second), line, cutAfter);
    }

    private static <E, F> List<E> run(End<E> first, End<F> second, UnaryOperator<Bytes> line, long cutAfter) {
        Duration now = Duration.ZERO;
        first.take(first.session.start(now));
        second.take(second.session.start(now));
        for (long left = cutAfter; left > 0; ) {
            if (!first.sent.isEmpty()) {
                left -= pass(first, second, line, left, now);
            } else if (!second.sent.isEmpty()) {
                left -= pass(second, first, line, left, now);
            } else if (first.session.isOver() || second.session.isOver()) {
                break;
            } else {
                now = first.deadline.compareTo(second.deadline) < 0 ? first.deadline : second.deadline;
                first.take(first.session.wake(now));
                second.take(second.session.wake(now));
            }
        }
        first.take(first.session.cut("the call ended", now));
        second.take(second.session.cut("the call ended", now));
        return first.events;
    }

    private static <F> int pass(End<?> from, End<F> to, UnaryOperator<Bytes> line, long most, Duration now) {
        Bytes bytes = line.apply(from.sent.remove());
        int length = (int) Math.min(bytes.length(), most);
        to.take(to.session.receive(bytes.slice(0, length), now));
        return length;
    }
}
