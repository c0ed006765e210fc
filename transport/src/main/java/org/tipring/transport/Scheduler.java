package org.tipring.transport;

import java.time.Duration;
import java.util.concurrent.Executor;

/** A clock, and one thread on which tasks take turns. */
public interface Scheduler extends Executor {
    /** A task that is waiting. */
    interface Timer {
        Timer NONE = () -> {};

        void cancel();
    }

    /** Returns the time since some fixed moment. It never goes back. */
    Duration now();

    Timer schedule(Duration delay, Runnable task);
}
