package org.tipring.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tipring.core.Bytes;
import org.tipring.formats.naplps.NaplpsRenderer;
import org.tipring.formats.picture.PictureFiles;
import org.tipring.videotex.naplps.Dialect;

/** The time to draw each NAPLPS page in a folder at 640 by 480, once the JIT is warm. No peer runs outside DOS. */
public final class NaplpsSpeed {
    private static final int WARM_ROUNDS = 3;
    private static final int ROUNDS = 5;

    private NaplpsSpeed() {}

    /** Takes the folder, whose subfolders are searched too. */
    public static void main(String[] arguments) throws IOException {
        List<Bytes> pages = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of(arguments[0]))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".nap"))
                    .sorted()
                    .toList()) {
                pages.add(Bytes.copyOf(Files.readAllBytes(file)));
            }
        }
        pages.removeIf(page -> Dialect.of(page) == Dialect.TELIDON_699);
        System.out.println(pages.size() + " pages");
        measure(
                "to pixels",
                pages,
                page -> NaplpsRenderer.DEFAULT
                        .picture(page, System.err::println)
                        .hashCode());
        measure(
                "to PNG",
                pages,
                page -> PictureFiles.png(NaplpsRenderer.DEFAULT.picture(page, System.err::println))
                        .length());
    }

    private static void measure(String name, List<Bytes> pages, ToIntFunction<Bytes> render) {
        double[] millis = new double[pages.size()];
        int sum = 0;
        for (int round = -WARM_ROUNDS; round < ROUNDS; round++) {
            for (int index = 0; index < pages.size(); index++) {
                long start = System.nanoTime();
                sum += render.applyAsInt(pages.get(index));
                millis[index] += round < 0 ? 0 : (System.nanoTime() - start) / 1e6 / ROUNDS;
            }
        }
        DoubleSummaryStatistics times = DoubleStream.of(millis).summaryStatistics();
        System.out.printf(
                Locale.ROOT,
                "%-10s mean %.1f ms, slowest page %.1f ms (check %08x)%n",
                name,
                times.getAverage(),
                times.getMax(),
                sum);
    }
}
