package org.tipring.core;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A {@link Protocol}'s answer to one call.
 *
 * @param output to send, in order
 * @param events to tell the application, in order
 * @param deadline when to wake the machine; it replaces any earlier deadline, and empty means that no timer runs
 */
public record Step<O, E>(List<O> output, List<E> events, Optional<Duration> deadline) {
    public Step {
        output = List.copyOf(output);
        events = List.copyOf(events);
    }

    /** Collects a machine's output and events between steps, and remembers its deadline across them. */
    public static final class Builder<O, E> {
        private final List<O> output = new ArrayList<>();
        private final List<E> events = new ArrayList<>();
        private Optional<Duration> deadline = Optional.empty();

        public Builder() {}

        public void send(O item) {
            output.add(item);
        }

        public void report(E event) {
            events.add(event);
        }

        public void wakeAt(Duration time) {
            deadline = Optional.of(time);
        }

        public void stopTimer() {
            deadline = Optional.empty();
        }

        public boolean isDue(Duration now) {
            return deadline.isPresent() && deadline.get().compareTo(now) <= 0;
        }

        /** Returns what was collected since the last call. */
        public Step<O, E> drain() {
            Step<O, E> step = new Step<>(output, events, deadline);
            output.clear();
            events.clear();
            return step;
        }
    }
}
