package org.tipring.telemetry.biis;

import java.time.Duration;

/** Refuses parameters that are out of range, by name. */
public final class Limits {
    private static final Duration LONGEST = Duration.ofDays(1);

    private Limits() {}

    public static void within(String name, int value, int min, int max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(name + " must be " + min + " to " + max + ", not " + value);
        }
    }

    /** Timers may go beyond the ranges of annex A, which suit a radio but not a path through a network. */
    public static void timer(String name, Duration value) {
        if (value.isNegative() || value.compareTo(LONGEST) > 0) {
            throw new IllegalArgumentException(name + " must be from 0 to a day, not " + value);
        }
    }
}
