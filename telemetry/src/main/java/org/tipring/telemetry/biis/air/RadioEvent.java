package org.tipring.telemetry.biis.air;

import java.util.Set;
import org.tipring.telemetry.biis.Message;

/** What a radio tells the procedures that run on it. */
public sealed interface RadioEvent {
    /** Another station's carrier came or went. */
    record Carrier(boolean present) implements RadioEvent {}

    /**
     * A message whose addresses passed their checks.
     *
     * @param damaged which blocks of its body did not, from 0; they hold whatever was heard, or zeros
     */
    record Heard(Message message, Set<Integer> damaged) implements RadioEvent {
        public Heard {
            damaged = Set.copyOf(damaged);
        }

        public Heard(Message message) {
            this(message, Set.of());
        }
    }
}
