package org.tipring.telemetry.biis.call;

import java.time.Duration;
import org.tipring.telemetry.biis.CountedBlocks;
import org.tipring.telemetry.biis.Limits;
import org.tipring.telemetry.biis.air.AirParameters;
import org.tipring.telemetry.biis.air.AnswerTimers;

/**
 * The parameters of the message procedures (ETS 300 230 clause 8).
 *
 * @param timers TAC, TWF and TWI
 * @param nr how many times an unanswered message is tried again
 * @param nd the most blocks of short data
 * @param ti TI, the wait after an intermediate acknowledgement
 * @param tf TF, the time without a carrier that ends a call
 * @param tv TV, the longest call
 * @param impolitePriority whether a priority call takes a busy channel (table 8)
 */
public record CallParameters(
        AirParameters air,
        AnswerTimers timers,
        int nr,
        int nd,
        Duration ti,
        Duration tf,
        Duration tv,
        boolean impolitePriority,
        Emergency emergency) {
    /** Annex A's values where it has any. The others are ours. */
    public static final CallParameters SUGGESTED = new CallParameters(
            AirParameters.SUGGESTED,
            AnswerTimers.SUGGESTED,
            3,
            4,
            Duration.ofSeconds(10),
            Duration.ofSeconds(10),
            Duration.ofMinutes(3),
            false,
            new Emergency(3, Duration.ofSeconds(10), Duration.ofSeconds(10), Duration.ofMillis(500)));

    /** The cycle of clause 8.3, which runs NE times: the call, then TS1 to talk, TS2 to listen and TS3 idle. */
    public record Emergency(int ne, Duration ts1, Duration ts2, Duration ts3) {
        public Emergency {
            Limits.within("NE", ne, 1, 1000);
            Limits.timer("TS1", ts1);
            Limits.timer("TS2", ts2);
            Limits.timer("TS3", ts3);
        }
    }

    public CallParameters {
        Limits.within("NR", nr, 0, 100);
        Limits.within("ND", nd, 1, CountedBlocks.MAX_BLOCKS);
        Limits.timer("TI", ti);
        Limits.timer("TF", tf);
        Limits.timer("TV", tv);
    }

    public CallParameters withAir(AirParameters otherAir, AnswerTimers otherTimers) {
        return new CallParameters(otherAir, otherTimers, nr, nd, ti, tf, tv, impolitePriority, emergency);
    }
}
