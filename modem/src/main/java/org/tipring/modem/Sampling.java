package org.tipring.modem;

import java.time.Duration;

/** The telephone network's sample clock, which is also the modem's only clock. */
public final class Sampling {
    /** Samples a second (G.711 clause 2). */
    public static final int RATE = 8000;

    private static final long NANOS_PER_SAMPLE = 1_000_000_000L / RATE;

    private Sampling() {}

    /** Returns the nearest whole number of samples. */
    public static long samples(Duration duration) {
        return Math.floorDiv(duration.toNanos() + NANOS_PER_SAMPLE / 2, NANOS_PER_SAMPLE);
    }

    public static Duration duration(long samples) {
        return Duration.ofNanos(samples * NANOS_PER_SAMPLE);
    }

    public static double seconds(long samples) {
        return (double) samples / RATE;
    }

    /** Returns the phase that a tone gains in one sample. */
    public static double radiansPerSample(double frequencyHz) {
        return 2 * Math.PI * frequencyHz / RATE;
    }

    public static double hertz(double radiansPerSample) {
        return radiansPerSample * RATE / (2 * Math.PI);
    }
}
