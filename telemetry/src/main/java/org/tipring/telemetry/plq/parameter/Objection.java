package org.tipring.telemetry.plq.parameter;

import java.util.List;
import java.util.stream.Stream;

/**
 * Why parameters cannot be as they are.
 *
 * @param ids those that do not go together
 */
public record Objection(List<Integer> ids, String reason) {
    public Objection {
        ids = List.copyOf(ids);
    }

    public static Objection to(Setting setting, String reason, Setting... others) {
        List<Integer> ids = Stream.concat(Stream.of(setting), Stream.of(others))
                .map(Setting::id)
                .toList();
        return new Objection(ids, setting.name() + ": " + reason);
    }

    @Override
    public String toString() {
        return reason;
    }
}
