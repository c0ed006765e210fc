package org.tipring.interop.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** A file of things that programs may rely on, one to a line. Lines are added, and never taken away. */
final class Ledger {
    static final Path FOLDER = Path.of("released");

    private Ledger() {}

    static void check(String name, Collection<String> present) throws IOException {
        Path file = FOLDER.resolve(name + ".txt");
        NavigableSet<String> recorded = new TreeSet<>(Files.exists(file) ? Files.readAllLines(file) : List.of());
        assertThat(without(recorded, present))
                .as("what %s promises and the product no longer has", file)
                .isEmpty();
        if (Boolean.getBoolean("record")) {
            recorded.addAll(present);
            Files.write(file, recorded);
        }
        assertThat(without(present, recorded))
                .as("what is new since %s; run with -Drecord to promise it", file)
                .isEmpty();
    }

    private static NavigableSet<String> without(Collection<String> lines, Collection<String> others) {
        NavigableSet<String> rest = new TreeSet<>(lines);
        others.forEach(rest::remove);
        return rest;
    }
}
