package org.tipring.exchange.smgp;

import java.time.Instant;
import java.util.concurrent.atomic.AtomicLong;
import org.tipring.gateway.smgp.MessageId;

/** This gateway's message ids. */
final class MessageIds {
    /** The serial has a million values for each minute. Starting from the time keeps a restart from repeating any. */
    private final AtomicLong serial = new AtomicLong(System.currentTimeMillis() % 60_000 * 16);

    private final String gateway;

    MessageIds(String gateway) {
        this.gateway = gateway;
    }

    String gateway() {
        return gateway;
    }

    MessageId next() {
        return next(1);
    }

    /** Returns the first of so many in a row. */
    MessageId next(int count) {
        return MessageId.of(gateway, Instant.now(), serial.getAndAdd(count));
    }
}
