package org.tipring.transport.serial;

import java.time.Duration;

/**
 * How a radio's transmitter is turned on by RTS (PLQ 2000 protocol, clause 4.4.3.16).
 *
 * @param lead from raising RTS to the first byte; PLQ 2000 calls it TALT
 * @param awaitsCarrier whether the first byte also waits for DCD, which not every radio has
 */
public record Keying(Duration lead, boolean awaitsCarrier) {
    public static final Duration LONGEST_LEAD = Duration.ofMillis(65_535);
    public static final Keying DEFAULT = new Keying(Duration.ofMillis(100), true);

    public Keying {
        if (lead.isNegative() || lead.compareTo(LONGEST_LEAD) > 0) {
            throw new IllegalArgumentException("the lead must be 0 to 65,535 ms, not " + lead.toMillis());
        }
    }
}
