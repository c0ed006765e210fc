package org.tipring.telemetry.plq.parameter;

import java.util.List;
import java.util.Locale;
import org.tipring.telemetry.plq.WayIn;

/** Who gets which level (S10, S14.8). */
public final class AccessCodes {
    /** On the panel this code leaves a level open to all. */
    private static final String OPEN = "9999";

    private AccessCodes() {}

    /** Returns the level that a code, or a central's address, gives; or 0. */
    public static int level(Parameters parameters, WayIn way, String typed) {
        String code = typed.strip().toUpperCase(Locale.ROOT);
        if (way == WayIn.PANEL && code.matches("[0-9]{1,4}")) {
            code = "0".repeat(4 - code.length()) + code;
        }
        for (int level = 4; level > 0; level--) {
            List<String> codes = of(parameters, way, level);
            if (codes.contains(code) || (way == WayIn.PANEL && code.isEmpty() && codes.contains(OPEN))) {
                return level;
            }
        }
        return 0;
    }

    /** Returns the codes that open a level. A terminal and a central have no level 1. */
    static List<String> of(Parameters parameters, WayIn way, int level) {
        if (level == 1 && (way == WayIn.TERMINAL || way == WayIn.CENTRAL)) {
            return List.of();
        }
        return Syntax.words(parameters.show(Subject.Group.of(way), Aspect.LEVELS.get(level - 1))).stream()
                .filter(code -> !code.matches("[0-]+"))
                .map(code -> way == WayIn.PANEL ? "0".repeat(Math.max(0, 4 - code.length())) + code : code)
                .map(code -> code.toUpperCase(Locale.ROOT))
                .toList();
    }
}
