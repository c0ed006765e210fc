package org.tipring.telemetry.plq.parameter;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Settings as lines of {@code NAME = VALUE}. What is written can be read back. */
public final class SettingsText {
    private SettingsText() {}

    /**
     * Reads lines, of which blank ones and those that start with # are skipped.
     *
     * @throws IllegalArgumentException at a line that sets nothing, or sets something again
     */
    public static Map<String, String> parse(List<String> lines) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index).replace('\u00A0', ' ').strip();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            try {
                String[] parts = line.split("=", 2);
                if (parts.length < 2) {
                    throw Syntax.expected("NAME=VALUE", line);
                }
                String name = Setting.parse(parts[0]).name();
                if (settings.put(name, parts[1].strip().replaceFirst("^\"(.*)\"$", "$1")) != null) {
                    throw new IllegalArgumentException(name + " is set twice");
                }
            } catch (IllegalArgumentException wrong) {
                String place = lines.size() > 1 ? "line " + (index + 1) + ": " : "";
                throw new IllegalArgumentException(place + wrong.getMessage(), wrong);
            }
        }
        return settings;
    }

    /** Returns a line for each setting of the parameters that are there. */
    public static List<String> show(Parameters parameters, Predicate<Setting> wanted) {
        return parameters.ids().stream()
                .sorted(Comparator.comparing(id -> id < 0x9000 ? -1 : id & 0xFF))
                .flatMap(id -> Setting.ofId(id).stream())
                .filter(wanted)
                .map(setting -> (setting.name() + " = " + parameters.show(setting.subject(), setting.aspect())).strip())
                .toList();
    }
}
