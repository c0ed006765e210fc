package org.tipring.telemetry.plq.station;

import java.math.BigDecimal;

/** What an input gives at one scan. */
public sealed interface Sample {
    /** Nothing new. Nothing is stored, and nothing is wrong. */
    Sample NONE = new Absent();

    /** See {@link #NONE}. */
    record Absent() implements Sample {}

    /** A value in the channel's unit, which needs no scaling. For a counter, it is what has been added since the last. */
    record Measure(BigDecimal value) implements Sample {}

    /**
     * What a wire would give: percent of the range for an analogue input or a smart sensor, the word of an encoder, the
     * pulses since the last scan for a counter, and 0 or 1 for an on/off input.
     */
    record Signal(double value) implements Sample {}

    /** The sensor has failed; or from number 128 on, its board has (S5.2.4, S5.2.5). The numbers are the maker's. */
    record Failure(int number) implements Sample {
        public static final Failure OUT_OF_RANGE = new Failure(1);
        public static final Failure BROKEN_WIRE = new Failure(2);
        public static final Failure NOT_PRESENT = new Failure(3);
        public static final Failure SENSOR_ERROR = new Failure(4);
        public static final Failure JUMP = new Failure(5);

        public Failure {
            if (number >>> 8 != 0) {
                throw new IllegalArgumentException("a fault's number is one byte, not " + number);
            }
        }
    }
}
