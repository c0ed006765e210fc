package org.tipring.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.tipring.core.Bytes;

class TargetsTest {
    @TestFactory
    Stream<DynamicTest> whatOnceBrokeATargetNoLongerDoes() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("inputs"))) {
            return files.filter(Files::isRegularFile).sorted().toList().stream()
                    .map(file -> dynamicTest(
                            file.toString(),
                            () -> survives(
                                    file.getParent().getFileName().toString(),
                                    Bytes.copyOf(Files.readAllBytes(file)))));
        }
    }

    @TestFactory
    Stream<DynamicTest> everyTargetSurvivesNoise() {
        return Targets.ALL.keySet().stream()
                .map(name -> dynamicTest(name, () -> {
                    Random random = new Random(name.hashCode());
                    for (int length = 0; length < 40; length++) {
                        survives(name, Bytes.of(random.ints(length * 3L, 0, 256).toArray()));
                    }
                }));
    }

    private static void survives(String target, Bytes input) {
        assertThatCode(() -> Targets.ALL.get(target).survive(input))
                .as("%s", input)
                .doesNotThrowAnyException();
    }
}
