package org.tipring.gateway;

import java.time.Duration;

/**
 * How patient a link is.
 *
 * @param response how long an answer may take
 * @param tries how often a request is sent before the link is given up
 * @param idle the silence after which the link is tested, or else closed
 * @param window how many requests may be unanswered
 */
public record Timers(Duration response, int tries, Duration idle, int window) {
    /** SMGP 3.0.3. Version 1.38 gives no figures for its base protocol. */
    public static final Timers SMGP = new Timers(Duration.ofSeconds(60), 3, Duration.ofMinutes(3), 16);

    /** SMGP 1.38 clause 6.1: T, N, C and W. */
    public static final Timers EXTENDED_SMGP = new Timers(Duration.ofSeconds(2), 3, Duration.ofMinutes(3), 16);

    /** SGIP clause 3.1, which leaves the number of tries open. */
    public static final Timers SGIP = new Timers(Duration.ofSeconds(30), 3, Duration.ofSeconds(60), 32);

    /** Ours: the longest that a peer may take to log in, or to finish a PDU. */
    static final Duration STALL = Duration.ofSeconds(15);

    public Timers {
        if (tries < 1 || window < 1) {
            throw new IllegalArgumentException("a link needs a try and a window of at least 1");
        }
    }

    public Timers withWindow(int size) {
        return new Timers(response, tries, idle, size);
    }
}
