package org.tipring.telemetry.plq.parameter;

import org.tipring.telemetry.plq.Assumptions;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.StationFile;

/**
 * A measurement channel, as the parameters describe it.
 *
 * @param unit by {@link Assumptions#UNITS}, which another maker's station need not follow; empty if it is not known
 */
public record Gauge(Reference reference, String name, Scale scale, String unit, Storage rolling, Storage archive) {
    /** How a file keeps a channel (S11.2.6). */
    public enum Storage {
        NONE,
        PERIODIC,
        /** A value holds until the next. */
        DEAD_BAND,
        /** The values between two records lie near the line that joins them. */
        SLOPE
    }

    /** What it probably measures. The station says only its unit. */
    public enum Kind {
        HEIGHT,
        FLOW,
        /** A running total. */
        RAIN,
        OTHER
    }

    public static Gauge of(Parameters parameters, Reference reference) {
        Subject subject = Subject.of(reference);
        int unit = reference.kind() == Reference.Kind.LINK ? 0 : parameters.number(subject, Aspect.UNIT);
        return new Gauge(
                reference,
                parameters.show(subject, Aspect.NAME).strip(),
                parameters.scale(reference),
                unit == 0 ? "" : Assumptions.UNITS.getOrDefault(unit, ""),
                storage(parameters.show(subject, Aspect.ROLLING)),
                storage(parameters.show(subject, Aspect.ARCHIVE)));
    }

    public Storage storage(StationFile file) {
        return file == StationFile.ROLLING ? rolling : archive;
    }

    public Kind kind() {
        return switch (unit) {
            case "m", "cm", "mm" -> reference.kind() == Reference.Kind.COUNTER ? Kind.RAIN : Kind.HEIGHT;
            case "m3/s", "l/s" -> Kind.FLOW;
            default -> Kind.OTHER;
        };
    }

    private static Storage storage(String word) {
        return switch (word) {
            case "periodic" -> Storage.PERIODIC;
            case "dead-band" -> Storage.DEAD_BAND;
            case "slope" -> Storage.SLOPE;
            default -> Storage.NONE;
        };
    }
}
