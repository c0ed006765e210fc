package org.tipring.exchange.calls;

import java.time.Instant;
import java.util.Optional;
import org.tipring.transport.Caller;
import org.tipring.transport.Release;

/**
 * A line of the call log.
 *
 * @param service what answered, or empty
 * @param reason why it ended, in words
 * @param lostMs how much of the far end's audio went missing
 */
public record CallRecord(
        String id,
        Direction direction,
        String bearer,
        String remote,
        Caller caller,
        String dialled,
        Optional<String> account,
        String service,
        Instant started,
        Optional<Instant> answered,
        Optional<Instant> ended,
        Optional<Release.Cause> cause,
        String reason,
        long lostMs,
        boolean recorded) {
    /** Which end placed the call. */
    public enum Direction {
        IN,
        OUT
    }
}
