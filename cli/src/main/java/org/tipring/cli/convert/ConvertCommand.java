package org.tipring.cli.convert;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.SafeFiles;
import org.tipring.cli.console.Status;
import org.tipring.core.Bytes;
import org.tipring.formats.Input;
import org.tipring.formats.UnreadableException;
import org.tipring.formats.page.PageFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Turns one kind of file into another. */
@Command(
        description =
                "Turn pictures and text into pages, one page format into another, and EMS objects into files and back.",
        footer = {
            "%nExamples:",
            "  tipring convert photo.jpg --area 160x120 --seconds 20 -o photo.vdt",
            "  tipring convert photo.jpg --grey --dither -o photo.vdt",
            "  tipring convert news.md -o news.tti",
            "  tipring convert logo.svg -o logo.nap",
            "  tipring convert logo.png -o message.hex",
            "  tipring convert message.hex -o logo.png",
            "  tipring convert tune.imy -o tune.wav"
        })
public final class ConvertCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            paramLabel = "FILE",
            description =
                    "A page, listing, picture, SVG, text, Markdown, iMelody or TPDUs in hex; - is standard input.")
    String input = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description =
                    "A page (.vdt .vd .tt8 .tti .ep1 .url .json .nap .lst), a message (.hex), or a message's object (.png .gif .wav .imy). More of them are numbered.")
    String output = "";

    @Option(names = "--format", paramLabel = "EXTENSION", description = "In place of the output's extension.")
    @Nullable
    String format;

    @Mixin
    PageConversion pages = new PageConversion();

    @Mixin
    EmsConversion ems = new EmsConversion();

    public ConvertCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        String extension = format == null ? Input.extensionOf(output) : format.toLowerCase(Locale.ROOT);
        if (PageFormat.forName("." + extension).isEmpty() && !EmsConversion.EXTENSIONS.contains(extension)) {
            String known = Stream.concat(
                            Stream.of(PageFormat.values())
                                    .map(page -> page.extensions().get(0)),
                            EmsConversion.EXTENSIONS.stream())
                    .collect(Collectors.joining(", "));
            throw new IllegalArgumentException("cannot tell what to make of " + (format == null ? output : format)
                    + "; the formats are " + known + ", and render draws pages");
        }
        Consumer<String> warnings = problem -> console.complain(input + ": " + problem);
        List<Bytes> results = console.parse(input, 64 << 20, file -> {
            if (file.isEmpty()) {
                throw new UnreadableException("it is empty");
            }
            return EmsConversion.EXTENSIONS.contains(extension)
                    ? ems.convert(input, file, extension, warnings)
                    : pages.convert(input, file, extension, warnings);
        });
        if (results.size() > 1 && output.equals(Console.STANDARD)) {
            throw new IllegalArgumentException("it makes " + results.size() + " files, so -o must name a file");
        }
        for (int index = 0; index < results.size(); index++) {
            SafeFiles.requireDistinct(input, SafeFiles.numbered(output, index));
        }
        for (int index = 0; index < results.size(); index++) {
            console.save(SafeFiles.numbered(output, index), results.get(index));
        }
        if (results.size() > 1) {
            console.complain("wrote " + results.size() + " files, " + output + " to "
                    + SafeFiles.numbered(output, results.size() - 1));
        }
        return Status.DONE;
    }
}
