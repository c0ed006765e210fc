package org.tipring.cli.encode;

import java.time.Duration;

/** Refuses option values that make no sense, naming the option. */
final class Ranges {
    private static final double LONGEST_MILLIS = 60_000;

    private Ranges() {}

    static double within(String option, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw new IllegalArgumentException(
                    option + " must be " + plain(min) + " to " + plain(max) + ", not " + plain(value));
        }
        return value;
    }

    static Duration millis(String option, double value) {
        return Duration.ofNanos(Math.round(within(option, value, 0, LONGEST_MILLIS) * 1e6));
    }

    static double level(double dbm0) {
        return within("--level", dbm0, -90, 20);
    }

    /** Returns a percentage as a fraction. */
    static double error(String option, double perCent) {
        return within(option, perCent, -30, 30) / 100;
    }

    private static String plain(double value) {
        return Double.toString(value).replaceFirst("\\.0$", "");
    }
}
