package org.tipring.telemetry.plq.station;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tipring.telemetry.plq.parameter.Gauge;

/** Chooses which of a channel's values one file keeps (S11.2.6.2). */
final class Compressor {
    /** A value at a time. */
    record Point(LocalDateTime time, double value) {
        long secondsSince(Point earlier) {
            return Duration.between(earlier.time, time).toSeconds();
        }
    }

    private final Gauge.Storage storage;
    private final double limit;
    private final long longestSeconds;
    private final Consumer<Point> file;

    private @Nullable Point stored;
    private @Nullable Point previous;
    /** A line from the last record passes near enough to every value since if its slope is between these. */
    private double leastSlope;

    private double greatestSlope;

    Compressor(Gauge.Storage storage, double limit, Duration longest, Consumer<Point> file) {
        this.storage = storage;
        this.limit = limit;
        this.longestSeconds = longest.isZero() ? Long.MAX_VALUE : longest.toSeconds();
        this.file = file;
    }

    void offer(Point point, boolean periodEnds) {
        if (storage == Gauge.Storage.NONE || storage == Gauge.Storage.PERIODIC) {
            if (storage == Gauge.Storage.PERIODIC && periodEnds) {
                file.accept(point);
            }
        } else if (stored == null || limit == 0 || point.secondsSince(stored) <= 0) {
            keep(point);
        } else if (storage == Gauge.Storage.SLOPE) {
            follow(point, stored);
        } else if (Math.abs(point.value - stored.value) > limit || point.secondsSince(stored) >= longestSeconds) {
            keep(point);
        }
    }

    /** Ends the series, because the channel stops or changes. The last stretch of a slope would have no end. */
    void close() {
        if (previous != null) {
            keep(previous);
        }
        stored = null;
    }

    private void follow(Point point, Point last) {
        Point from = last;
        double slope = (point.value - from.value) / point.secondsSince(from);
        if (previous != null && (slope < leastSlope || slope > greatestSlope)) {
            from = previous;
            keep(from);
        }
        long seconds = point.secondsSince(from);
        if (seconds >= longestSeconds) {
            keep(point);
            return;
        }
        leastSlope = Math.max(leastSlope, (point.value - limit - from.value) / seconds);
        greatestSlope = Math.min(greatestSlope, (point.value + limit - from.value) / seconds);
        previous = point;
    }

    private void keep(Point point) {
        file.accept(point);
        stored = point;
        previous = null;
        leastSlope = Double.NEGATIVE_INFINITY;
        greatestSlope = Double.POSITIVE_INFINITY;
    }
}
