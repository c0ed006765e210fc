package org.tipring.formats.series;

import java.math.BigDecimal;
import java.time.Instant;

/**
 * One value of a series.
 *
 * @param doubtful whether it failed a check of plausibility
 */
public record Observation(Instant time, BigDecimal value, boolean doubtful) {
    public Observation(Instant time, BigDecimal value) {
        this(time, value, false);
    }
}
