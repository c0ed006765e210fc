package org.tipring.core;

import java.time.Duration;

/**
 * One end of a protocol, as a state machine with no socket, thread or clock.
 *
 * <p>Whoever drives it calls {@link #start} once, then {@link #receive} for each input and {@link #wake} when the last
 * step's deadline has come. Time is measured from any fixed origin and never goes back. So the same machine runs on a
 * file, a live call or a test's fake clock.
 *
 * @param <I> what arrives from the other end
 * @param <O> what is sent to the other end
 * @param <E> what the application is told
 */
public interface Protocol<I, O, E> {
    Step<O, E> start(Duration now);

    Step<O, E> receive(I input, Duration now);

    /** Tells the machine the time. Waking it early is harmless. */
    Step<O, E> wake(Duration now);
}
