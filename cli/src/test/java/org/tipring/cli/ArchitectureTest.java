package org.tipring.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final List<List<String>> FLOORS = List.of(
            List.of("core"),
            List.of("modem"),
            List.of("callerid", "sms", "gateway", "videotex", "telemetry"),
            List.of("formats", "transport"),
            List.of("analyser"),
            List.of("exchange"),
            List.of("cli"));
    private static final String[] PROTOCOLS =
            packages(FLOORS.subList(0, 3).stream().flatMap(List::stream));
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.tipring");

    @Test
    void aModuleUsesOnlyTheFloorsBelowIt() {
        for (int floor = 0; floor < FLOORS.size() - 1; floor++) {
            for (String module : FLOORS.get(floor)) {
                Stream<String> others =
                        FLOORS.stream().skip(floor).flatMap(List::stream).filter(other -> !other.equals(module));
                noClasses()
                        .that()
                        .resideInAnyPackage(packages(Stream.of(module)))
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(packages(others))
                        .check(CLASSES);
            }
        }
    }

    @Test
    void everyClassIsOnAFloor() {
        noClasses()
                .should()
                .resideOutsideOfPackages(packages(FLOORS.stream().flatMap(List::stream)))
                .check(CLASSES);
        slices().matching("org.tipring.(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void protocolsHaveNoSocketFileThreadOrLibrary() {
        String allowed =
                "org\\.(tipring|jspecify)\\..*|java\\.(lang|util|time|math|text|security|nio\\.charset)\\..*|javax\\.crypto\\..*|java\\.nio\\.\\w+|\\[.*|\\w+";
        String forbidden =
                "java\\.lang\\.(Thread|Process\\w*|Runtime)|java\\.util\\.(concurrent\\..*|Timer)|java\\.time\\.(Clock|InstantSource)";
        noClasses()
                .that()
                .resideInAnyPackage(PROTOCOLS)
                .should()
                .dependOnClassesThat(DescribedPredicate.describe(
                        "do I/O, or are not of the JDK",
                        type -> !type.getName().matches(allowed)
                                || type.getName().matches(forbidden)))
                .check(CLASSES);
    }

    @Test
    void protocolsReadNoClock() {
        noClasses()
                .that()
                .resideInAnyPackage(PROTOCOLS)
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "is a clock or the process",
                        access -> access.getTarget()
                                .getFullName()
                                .matches("java\\.time\\.\\w+\\.now\\(.*|java\\.lang\\.System\\.(?!arraycopy).*")))
                .check(CLASSES);
    }

    private static String[] packages(Stream<String> modules) {
        return modules.map(module -> "org.tipring." + module + "..").toArray(String[]::new);
    }
}
