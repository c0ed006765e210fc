package org.tipring.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.GarbageCollectionNotificationInfo;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import javax.management.NotificationEmitter;
import javax.management.openmbean.CompositeData;
import org.tipring.cli.Tipring;
import org.tipring.cli.console.Console;
import org.tipring.videotex.Service;
import org.tipring.videotex.compose.PageBuilder;

/** How time and memory grow from an input of the usual size to one ten times that, and how soon too much is refused. */
public final class Growth {
    private static final String TPDU = "01000B811036920621F3000005C8329BFD06\n";
    private static final String SMPP = "00000010000000150000000000000001\n";
    private static final String PROSE = "The river rose by a *metre* in the night, and the lock was shut.\n\n";
    private static final AtomicLong PEAK = new AtomicLong();

    /** Writes an input of so many units. */
    private interface Maker {
        void write(Path file, int units) throws IOException;
    }

    /**
     * One kind of input.
     *
     * @param command with IN for the input and OUT for a name in an empty folder
     */
    private record Case(String units, int usual, String extension, Maker maker, String command) {}

    private Growth() {}

    public static void main(String[] arguments) throws IOException {
        watchHeap();
        Path folder = Files.createTempDirectory("tipring-load");
        for (Case each : withinLimits()) {
            measure(each, each.usual(), folder);
            Outcome usual = measure(each, each.usual(), folder);
            Outcome large = measure(each, 10 * each.usual(), folder);
            System.out.printf(
                    Locale.ROOT,
                    "%7d %-22s %5d ms, %3d MB; ten times: %5d ms (x%.1f), %3d MB; exit %d%n",
                    each.usual(),
                    each.units(),
                    usual.millis(),
                    usual.megabytes(),
                    large.millis(),
                    (double) large.millis() / usual.millis(),
                    large.megabytes(),
                    large.status());
        }
        for (Case each : pastLimits()) {
            Outcome refusal = measure(each, each.usual(), folder);
            System.out.printf(
                    Locale.ROOT,
                    "%7d %-22s %5d ms, %3d MB; exit %d: %s%n",
                    each.usual(),
                    each.units(),
                    refusal.millis(),
                    refusal.megabytes(),
                    refusal.status(),
                    refusal.complaint());
        }
    }

    private static List<Case> withinLimits() {
        String page = new PageBuilder(Service.MINITEL)
                .at(3, 4)
                .text(PROSE.substring(0, 30))
                .toBytes()
                .toLatin1();
        return List.of(
                new Case("keys in a recording", 100, "wav", Growth::keys, "decode IN"),
                new Case("keys in a capture", 100, "pcap", Growth::keys, "decode IN"),
                new Case("TPDUs in hex", 10_000, "hex", repeating(unit -> TPDU), "decode --json IN"),
                new Case("SMPP PDUs in hex", 10_000, "hex", repeating(unit -> SMPP), "decode --json IN"),
                new Case("Minitel screens", 10_000, "vdt", repeating(unit -> page), "render IN -o OUT.png"),
                new Case(
                        "NAPLPS shapes",
                        2000,
                        "nap",
                        repeating(unit -> "\u000E<I1IR["),
                        "render --as naplps IN -o OUT.png"),
                new Case("paragraphs", 100, "md", repeating(unit -> PROSE), "convert IN -o OUT.vdt"),
                new Case(
                        "lines of telesoftware",
                        1000,
                        "bas",
                        repeating(unit -> unit + " PRINT\r"),
                        "telesoftware pack IN --page 800 --out-dir OUT"),
                new Case("readings", 1000, "csv", repeating(Growth::reading), "plq simulate --series IN"),
                new Case(
                        "telephones",
                        2000,
                        "toml",
                        repeating(unit -> "[phones." + (10_000 + unit) + "]\npassword = 'x'\n"),
                        "serve --check --config IN"),
                new Case(
                        "routes",
                        2000,
                        "toml",
                        repeating(unit -> unit == 0 ? "[routes]\n" : "'" + (10_000 + unit) + "*' = 'inbox'\n"),
                        "serve --check --config IN"));
    }

    private static List<Case> pastLimits() {
        return List.of(
                new Case("TPDUs in hex", 1_000_000, "hex", repeating(unit -> TPDU), "decode IN"),
                new Case("short lines of hex", 1_000_000, "hex", repeating(unit -> "00\n"), "decode IN"),
                new Case("MB of gzipped zeros", 1000, "vdt.gz", Growth::zeros, "render IN"),
                new Case("readings", 700_000, "csv", repeating(Growth::reading), "plq simulate --series IN"),
                new Case(
                        "nested TOML lists",
                        100_000,
                        "toml",
                        repeating(unit -> unit == 0 ? "a = " : "["),
                        "serve --check --config IN"),
                new Case(
                        "nested JSON lists",
                        100_000,
                        "json",
                        repeating(unit -> unit == 0 ? "{\"pid\":" : "["),
                        "render IN"),
                new Case("nested quotations", 100_000, "md", repeating(unit -> "> "), "convert IN -o OUT.vdt"));
    }

    private record Outcome(int status, long millis, long megabytes, String complaint) {}

    private static Outcome measure(Case each, int units, Path parent) throws IOException {
        Path folder = Files.createTempDirectory(parent, "case");
        Path input = folder.resolve("input." + each.extension());
        each.maker().write(input, units);
        String[] words = Stream.of(each.command().split(" "))
                .map(word -> word.equals("IN")
                        ? input.toString()
                        : word.replace("OUT", folder.resolve("out").toString()))
                .toArray(String[]::new);
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        System.gc();
        PEAK.set(0);
        long start = System.nanoTime();
        int status = run(errors, words);
        long millis = (System.nanoTime() - start) / 1_000_000;
        System.gc();
        Served.pause(Duration.ofMillis(100));
        return new Outcome(
                status,
                millis,
                PEAK.get() >> 20,
                errors.toString(UTF_8)
                        .replace(folder + "/", "")
                        .lines()
                        .findFirst()
                        .orElse(""));
    }

    private static int run(OutputStream errors, String... words) {
        return Tipring.run(
                new Console(
                        InputStream.nullInputStream(),
                        OutputStream.nullOutputStream(),
                        errors,
                        Console.Watched.NEITHER),
                words);
    }

    /** The most that any collection leaves, which is at least what was alive. */
    private static void watchHeap() {
        List<String> heap = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .map(pool -> pool.getName())
                .toList();
        ManagementFactory.getGarbageCollectorMXBeans()
                .forEach(collector -> ((NotificationEmitter) collector)
                        .addNotificationListener(
                                (notice, unused) -> PEAK.accumulateAndGet(
                                        GarbageCollectionNotificationInfo.from((CompositeData) notice.getUserData())
                                                .getGcInfo()
                                                .getMemoryUsageAfterGc()
                                                .entrySet()
                                                .stream()
                                                .filter(pool -> heap.contains(pool.getKey()))
                                                .mapToLong(
                                                        pool -> pool.getValue().getUsed())
                                                .sum(),
                                        Math::max),
                                null,
                                null));
    }

    private static Maker repeating(IntFunction<String> text) {
        return (file, units) -> Files.writeString(
                file, IntStream.range(0, units).mapToObj(text).collect(Collectors.joining()), ISO_8859_1);
    }

    private static String reading(int index) {
        return Instant.parse("2020-01-01T00:00:00Z").plusSeconds(300L * index) + "," + index % 5000 + "\n";
    }

    private static void keys(Path file, int count) {
        run(
                System.err,
                "encode",
                "dtmf",
                "1234567890".repeat(count / 10),
                "--on",
                "200",
                "--off",
                "400",
                "-o",
                file.toString());
    }

    private static void zeros(Path file, int megabytes) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            for (int done = 0; done < megabytes; done++) {
                out.write(new byte[1 << 20]);
            }
        }
    }
}
