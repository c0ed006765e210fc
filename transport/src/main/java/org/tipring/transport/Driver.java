package org.tipring.transport;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tipring.core.Protocol;
import org.tipring.core.Step;

/**
 * Runs a {@link Protocol} by a real clock.
 *
 * @param <O> the protocol's output
 * @param <E> its events
 */
public final class Driver<O, E> {
    private final Scheduler scheduler;
    private final Protocol<?, O, E> protocol;
    private final Consumer<O> output;
    private final Consumer<E> events;
    private Scheduler.Timer timer = Scheduler.Timer.NONE;
    private Optional<Duration> deadline = Optional.empty();

    public Driver(Scheduler scheduler, Protocol<?, O, E> protocol, Consumer<O> output, Consumer<E> events) {
        this.scheduler = scheduler;
        this.protocol = protocol;
        this.output = output;
        this.events = events;
    }

    /** Gives one of the protocol's methods the time, and does what it says. Use it on the scheduler's thread. */
    public void apply(Function<Duration, Step<O, E>> method) {
        Duration now = scheduler.now();
        Step<O, E> step = method.apply(now);
        if (!step.deadline().equals(deadline)) {
            stop();
            deadline = step.deadline();
            deadline.ifPresent(time -> timer = scheduler.schedule(time.minus(now), this::wake));
        }
        step.output().forEach(output);
        step.events().forEach(events);
    }

    /** Cancels the protocol's timer. */
    public void stop() {
        timer.cancel();
        deadline = Optional.empty();
    }

    private void wake() {
        deadline = Optional.empty();
        apply(protocol::wake);
    }
}
