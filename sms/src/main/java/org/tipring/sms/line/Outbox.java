package org.tipring.sms.line;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Gives a session what it is to send. */
public interface Outbox<M> {
    /** Returns the next message, or nothing when there are no more. It is called when the last has been answered. */
    Pending<Optional<M>> next();

    static <M> Outbox<M> of(List<? extends M> messages) {
        Deque<M> left = new ArrayDeque<>(messages);
        return () -> Pending.ready(Optional.ofNullable(left.poll()));
    }
}
