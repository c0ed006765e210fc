package org.tipring.telemetry.biis.air;

import java.time.Duration;
import org.tipring.telemetry.biis.Limits;

/**
 * How long an answer is awaited, and the random pause before another try (ETS 300 230 clauses 9.2 and 12.2).
 *
 * @param answer TAC, or TAD for data, from the end of the transmission
 * @param fixed TWF, or T1F
 * @param increment TWI, or T1I, of which 0 to 3 are added
 */
public record AnswerTimers(Duration answer, Duration fixed, Duration increment) {
    /** Annex A's values. They suit a radio, but not a path with a long delay. */
    public static final AnswerTimers SUGGESTED =
            new AnswerTimers(Duration.ofMillis(200), Duration.ofMillis(50), Duration.ofMillis(15));

    public AnswerTimers {
        Limits.timer("the wait for an answer", answer);
        Limits.timer("the fixed pause", fixed);
        Limits.timer("the pause's increment", increment);
    }

    public AnswerTimers withAnswer(Duration wait) {
        return new AnswerTimers(wait, fixed, increment);
    }
}
