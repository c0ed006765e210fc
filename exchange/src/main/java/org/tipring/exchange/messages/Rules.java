package org.tipring.exchange.messages;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tipring.exchange.config.NumberPlan;

/**
 * How a centre routes and how long it tries.
 *
 * @param routes the outlet for each normalised number or pattern
 * @param phones the normalised numbers that the configuration says are telephones
 * @param paid the outlets that only trusted senders may use
 * @param reportOutlets where the reports go for each origin that can take any
 * @param rates messages a second, by account or else by origin
 * @param retry the first wait after a failure; each is twice the last, up to an hour
 * @param assembly how long the other parts of a long message are awaited
 */
public record Rules(
        Numbering numbering,
        NumberPlan<String> routes,
        Set<String> phones,
        Set<String> paid,
        Map<String, String> reportOutlets,
        Map<String, Double> rates,
        Duration validity,
        Duration retry,
        Duration lease,
        Duration assembly,
        Duration keep,
        int maxQueued) {
    public static final String INBOX = "inbox";

    static final String KEPT = "kept in the inbox";

    private static final Duration LONGEST_RETRY = Duration.ofHours(1);

    Duration backOff(int failures) {
        return Collections.min(List.of(
                retry.multipliedBy(1L << Math.min(20, failures)), Collections.max(List.of(retry, LONGEST_RETRY))));
    }
}
