package org.tipring.telemetry.plq.station;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.parameter.Aspect;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.Subject;

/** A limit on a value, or on its change over a sliding window (S7.5). It clears once past its hysteresis. */
final class Threshold {
    /** For the station's own battery (S5.2.2). */
    private static final double LOW_VOLTS = 10.8;

    private static final double GOOD_VOLTS = 11.2;

    final Optional<Reference> channel;
    final boolean battery;
    final EdgeStorage storage;

    private final String kind;
    private final double limit;
    private final double hysteresis;
    private final Duration window;
    private final Deque<Compressor.Point> history = new ArrayDeque<>();

    Threshold(Parameters parameters, Reference threshold) {
        Subject subject = Subject.of(threshold);
        boolean internal = parameters.is(subject, Aspect.BATTERY, "internal");
        channel = internal ? Optional.empty() : parameters.reference(subject, Aspect.CHANNEL);
        battery = !parameters.is(subject, Aspect.BATTERY, "no");
        storage = EdgeStorage.of(parameters, threshold);
        kind = internal ? "low" : parameters.show(subject, Aspect.KIND);
        limit = internal ? LOW_VOLTS : parameters.points(subject, Aspect.LIMIT);
        hysteresis = internal ? Math.nextDown(GOOD_VOLTS) - LOW_VOLTS : parameters.points(subject, Aspect.HYSTERESIS);
        window = Duration.ofMinutes(parameters.number(subject, Aspect.WINDOW_MINUTES));
    }

    boolean test(double value, LocalDateTime time, boolean wasOn) {
        double slack = wasOn ? hysteresis : 0;
        return switch (kind) {
            case "low" -> value <= limit + slack;
            case "high" -> value >= limit - slack;
            case "rise" -> change(value, time) >= limit - slack;
            case "fall" -> -change(value, time) >= limit - slack;
            default -> false;
        };
    }

    /** Compares with the value one window ago, or with the first if that was more recent. */
    private double change(double value, LocalDateTime time) {
        history.add(new Compressor.Point(time, value));
        Compressor.Point first = history.remove();
        while (!history.isEmpty() && !history.element().time().isAfter(time.minus(window))) {
            first = history.remove();
        }
        history.addFirst(first);
        return value - first.value();
    }
}
