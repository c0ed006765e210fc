package org.tipring.exchange.calls;

import java.time.Duration;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Table;

/**
 * The limits on calls, and what is kept of them.
 *
 * @param perAddress the most calls from one address other than loopback
 * @param idle how long a terminal may go without a key
 * @param timeline whether calls are analysed, which keeps whatever callers type
 * @param recordingsBytes the oldest recordings are deleted to stay below this
 */
public record CallSettings(
        int calls,
        int perAddress,
        Duration idle,
        Duration longest,
        boolean timeline,
        boolean record,
        Duration keep,
        long recordingsBytes) {
    public static CallSettings read(Table limits, Table log) throws ConfigException {
        return new CallSettings(
                limits.get("calls").integer(1, 100_000, 256),
                limits.get("calls_per_address").integer(1, 100_000, 32),
                limits.get("idle").duration(Duration.ofMinutes(10)),
                limits.get("call_length").duration(Duration.ofHours(2)),
                log.get("timeline").flag(true),
                log.get("record").flag(false),
                log.get("keep").duration(Duration.ofDays(30)),
                (long) log.get("recordings_mb").integer(1, 100_000_000, 1024) << 20);
    }
}
