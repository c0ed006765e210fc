package org.tipring.telemetry.biis.air;

import java.time.Duration;
import org.tipring.telemetry.biis.Limits;

/**
 * How the radios of one network use their channel (ETS 300 230 clauses 5 and 9.1).
 *
 * @param let LET, the silence that opens a transmission
 * @param nm how many times a message is sent in its signalling cycle
 * @param na how many times an acknowledgement is
 * @param tof TOF, the fixed part of the time for which the channel must be free
 * @param toi TOI, of which 1 to {@code m} are added to that
 * @param tc TC, the longest wait for a free channel
 */
public record AirParameters(
        Coding coding, Duration let, int nm, int na, Duration tof, Duration toi, int m, Duration tc) {
    /** Annex A's values where it has any. The others are ours. */
    public static final AirParameters SUGGESTED = new AirParameters(
            Coding.PLAIN,
            Duration.ofMillis(25),
            1,
            1,
            Duration.ofMillis(200),
            Duration.ofMillis(15),
            8,
            Duration.ofMinutes(1));

    public AirParameters {
        Limits.timer("LET", let);
        Limits.within("NM", nm, 1, 100);
        Limits.within("NA", na, 1, 100);
        Limits.timer("TOF", tof);
        Limits.timer("TOI", toi);
        Limits.within("m", m, 1, 1000);
        Limits.timer("TC", tc);
    }

    public AirParameters withCoding(Coding other) {
        return new AirParameters(other, let, nm, na, tof, toi, m, tc);
    }

    /** Returns a copy with other signalling cycles. TAC must then be long enough for {@code acknowledgements}. */
    public AirParameters withCycles(int messages, int acknowledgements) {
        return new AirParameters(coding, let, messages, acknowledgements, tof, toi, m, tc);
    }
}
