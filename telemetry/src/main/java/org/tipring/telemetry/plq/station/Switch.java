package org.tipring.telemetry.plq.station;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.Timestamps;
import org.tipring.telemetry.plq.parameter.Aspect;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.Subject;

/** An on/off input. A level counts once it has lasted its debounce time (S7.3.1). */
final class Switch {
    final boolean activeHigh;
    final EdgeStorage storage;

    private final Duration[] debounce;
    private @Nullable Boolean level;
    private LocalDateTime since = Timestamps.FIRST;
    private Optional<Boolean> valid = Optional.empty();

    Switch(Parameters parameters, Reference input) {
        Subject subject = Subject.of(input);
        activeHigh = parameters.is(subject, Aspect.ACTIVE, "high");
        storage = EdgeStorage.of(parameters, input);
        debounce = new Duration[] {
            Duration.ofMillis(100L * parameters.number(subject, Aspect.DEBOUNCE_LOW)),
            Duration.ofMillis(100L * parameters.number(subject, Aspect.DEBOUNCE_HIGH))
        };
    }

    void sense(boolean high, LocalDateTime time) {
        if (level == null || level != high) {
            level = high;
            since = time;
        }
    }

    /** Returns the level that counts, if one has yet. */
    Optional<Boolean> level(LocalDateTime time) {
        if (level != null && !since.plus(debounce[level ? 1 : 0]).isAfter(time)) {
            valid = Optional.of(level);
        }
        return valid;
    }
}
