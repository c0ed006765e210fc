package org.tipring.transport.access;

import java.net.InetAddress;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;

/** Stops an address from trying an account's password for a while, once it has been wrong too often. */
public final class Lockout {
    public static final Duration PERIOD = Duration.ofMinutes(5);

    private record Key(InetAddress source, String account) {}

    private record Failures(int count, Instant last) {}

    private final Recent<Key, Failures> failures = new Recent<>(10_000);
    private final int mostFailures;
    private final InstantSource clock;

    public Lockout(int mostFailures, InstantSource clock) {
        this.mostFailures = mostFailures;
        this.clock = clock;
    }

    /** Give all unknown accounts one name, so that inventing them cannot push real entries out. */
    public synchronized boolean isLocked(InetAddress source, String account) {
        return count(new Key(source, account)) >= mostFailures;
    }

    public synchronized void failed(InetAddress source, String account) {
        Key key = new Key(source, account);
        failures.put(key, new Failures(count(key) + 1, clock.instant()));
    }

    private int count(Key key) {
        return failures.get(key)
                .filter(past -> past.last().plus(PERIOD).isAfter(clock.instant()))
                .map(Failures::count)
                .orElse(0);
    }
}
