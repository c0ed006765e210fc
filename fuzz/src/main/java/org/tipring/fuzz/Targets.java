package org.tipring.fuzz;

import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.tipring.core.Bytes;

/** Every target, by name. Jazzer runs the one that the property {@code target} names. */
public final class Targets {
    static final Map<String, Target> ALL = all();

    private Targets() {}

    /** Prints the names. */
    public static void main(String[] arguments) {
        ALL.keySet().forEach(System.out::println);
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        Objects.requireNonNull(ALL.get(System.getProperty("target")), "no such target")
                .survive(Bytes.copyOf(input));
    }

    private static Map<String, Target> all() {
        Map<String, Target> targets = new TreeMap<>();
        FileTargets.addTo(targets);
        MessageTargets.addTo(targets);
        MachineTargets.addTo(targets);
        TelemetryTargets.addTo(targets);
        return Collections.unmodifiableMap(targets);
    }
}
