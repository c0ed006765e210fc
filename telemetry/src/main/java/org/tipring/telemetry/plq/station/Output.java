package org.tipring.telemetry.plq.station;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.parameter.Aspect;
import org.tipring.telemetry.plq.parameter.Condition;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.Subject;

/** An output: on while any of its conditions holds, unless it is forced (S9). */
final class Output {
    final EdgeStorage storage;

    private final String force;
    private final List<Condition> conditions;
    private final Map<Condition, LocalDateTime> since = new HashMap<>();

    Output(Parameters parameters, Reference output) {
        Subject subject = Subject.of(output);
        storage = EdgeStorage.of(parameters, output);
        force = parameters.show(subject, Aspect.FORCE);
        conditions = Aspect.CONDITIONS.stream()
                .flatMap(aspect -> Condition.of(parameters.bytes(subject, aspect)).stream())
                .toList();
    }

    boolean strobes(Reference encoder) {
        return force.equals("no")
                && conditions.stream().anyMatch(condition -> condition.cause().equals(encoder));
    }

    boolean isOn(Map<Reference, Boolean> states, LocalDateTime time) {
        boolean on = false;
        for (Condition condition : conditions) {
            if (Objects.equals(states.get(condition.cause()), condition.state())) {
                LocalDateTime start = since.computeIfAbsent(condition, begun -> time);
                on |= condition.tenths() == 0
                        || time.isBefore(start.plus(Duration.ofMillis(100L * condition.tenths())));
            } else {
                since.remove(condition);
            }
        }
        return force.equals("no") ? on : force.equals("on");
    }
}
