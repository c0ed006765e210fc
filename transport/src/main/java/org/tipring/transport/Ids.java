package org.tipring.transport;

import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.concurrent.atomic.AtomicLong;

/** Names that sort by time, and that several exchanges can make without asking each other. */
public final class Ids {
    private static final AtomicLong LAST = new AtomicLong();
    private static final SecureRandom RANDOM = new SecureRandom();

    private Ids() {}

    /** Returns 20 hex digits: the millisecond, a count within it, and some chance. */
    public static String next() {
        long time = LAST.updateAndGet(last -> Math.max(last + 1, System.currentTimeMillis() << 12));
        return HexFormat.of().toHexDigits(time, 14) + HexFormat.of().toHexDigits(RANDOM.nextInt(), 6);
    }
}
