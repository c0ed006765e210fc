package org.tipring.exchange.messages;

import java.time.Duration;

/** Lets so many things through in a second, and up to a second's worth at once. */
public final class RateLimit {
    private static final long SECOND = 1_000_000_000L;

    private final long interval;
    private long next = System.nanoTime() - SECOND;

    /** Takes 0 for no limit. */
    public RateLimit(double perSecond) {
        interval = perSecond == 0 ? 0 : (long) (SECOND / perSecond);
    }

    public synchronized boolean tryTake(int count) {
        boolean free = System.nanoTime() - next >= 0;
        for (int taken = 0; free && taken < count; taken++) {
            reserve();
        }
        return free;
    }

    /** Takes a turn, and returns how long it is until then. */
    public synchronized Duration reserve() {
        long now = System.nanoTime();
        long turn = Math.max(next - now, Math.min(0, interval - SECOND));
        next = now + turn + interval;
        return Duration.ofNanos(Math.max(0, turn));
    }
}
