package org.tipring.telemetry.plq.station;

import java.time.LocalDateTime;
import java.util.OptionalDouble;
import org.tipring.telemetry.plq.Reference;

/** What a station is wired to. */
@FunctionalInterface
public interface Sensors {
    /** Reads an input at a scan. The time is the one given to {@link Station#advance}, whatever its own clock says. */
    Sample read(Reference input, LocalDateTime time);

    /** Sets an output. */
    default void drive(Reference output, boolean on) {}

    /** Returns the voltage of the station's own battery, if it has one. */
    default OptionalDouble batteryVolts() {
        return OptionalDouble.empty();
    }
}
