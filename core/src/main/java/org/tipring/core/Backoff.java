package org.tipring.core;

import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** The waits between tries, each twice the last up to a limit. */
public final class Backoff {
    private final Duration first;
    private final Duration longest;
    private Duration next;

    public Backoff(Duration first, Duration longest) {
        this.first = first;
        this.longest = longest;
        next = first;
    }

    /** Returns the waits for a link to a server: from a second to a minute. */
    public static Backoff forLinks() {
        return new Backoff(Duration.ofSeconds(1), Duration.ofMinutes(1));
    }

    public Duration next() {
        Duration wait = next;
        next = Collections.min(List.of(next.multipliedBy(2), longest));
        return wait;
    }

    /** Says that a try has succeeded. */
    public void reset() {
        next = first;
    }
}
