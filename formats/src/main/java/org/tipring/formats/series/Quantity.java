package org.tipring.formats.series;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What a series measures, as far as Sandre's formats tell kinds apart. */
public enum Quantity {
    HEIGHT("H", Map.of("mm", 0, "cm", 1, "m", 3)),
    FLOW("Q", Map.of("l/s", 0, "m3/s", 3, "m³/s", 3)),
    /** The rain of each period, or a running total. */
    RAIN("RR", Map.of("mm", 0)),
    OTHER("", Map.of());

    private final String code;

    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable
    private final Map<String, Integer> powersOfTen;

    Quantity(String code, Map<String, Integer> powersOfTen) {
        this.code = code;
        this.powersOfTen = powersOfTen;
    }

    /** Returns Sandre's code; empty if it has none. */
    public String code() {
        return code;
    }

    /** Returns the power of ten that turns a value in this unit into Sandre's: mm, or l/s. */
    Optional<Integer> toSandre(String unit) {
        return Optional.ofNullable(powersOfTen.get(unit.toLowerCase(Locale.ROOT)));
    }
}
