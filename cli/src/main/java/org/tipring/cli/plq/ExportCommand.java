package org.tipring.cli.plq;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tipring.cli.console.ApiOptions;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.Status;
import org.tipring.formats.Input;
import org.tipring.formats.series.SeriesFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fetches the readings that an exchange has collected. */
@Command(name = "export", description = "Write the readings that a running exchange has of a station.")
final class ExportCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            paramLabel = "STATION",
            arity = "0..1",
            description = "Its name in the configuration, if there are several.")
    @Nullable
    String station;

    @Option(names = "--channel", paramLabel = "CHANNEL", description = "Only this one, such as analogue0.")
    String channel = "";

    @Option(
            names = "--from",
            paramLabel = "TIME",
            description = "A day at the station, such as 2027-03-15, or 2027-03-15T10:30Z.")
    String from = "";

    @Option(names = "--to", paramLabel = "TIME", description = "The last day or time.")
    String to = "";

    @Option(
            names = "--format",
            paramLabel = "FORM",
            description = "csv, json, sandre or waterml (by the output's name, or csv).")
    @Nullable
    SeriesFormat format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write; standard output by default.")
    String output = Console.STANDARD;

    @Mixin
    ApiOptions api = new ApiOptions();

    ExportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        String path = "/stations/" + escaped(station == null ? onlyStation() : station) + "/readings?format="
                + chosenFormat() + "&channel=" + escaped(channel) + "&from=" + escaped(from) + "&to=" + escaped(to);
        try (InputStream readings = api.open("GET", path, "")) {
            console.save(output, readings);
        }
        return Status.DONE;
    }

    private SeriesFormat chosenFormat() {
        return format != null
                ? format
                : Stream.of(SeriesFormat.values())
                        .filter(each -> each.extension().equals(Input.extensionOf(output)))
                        .findFirst()
                        .orElse(SeriesFormat.CSV);
    }

    private String onlyStation() throws IOException, InterruptedException {
        List<String> names = api.json("GET", "/stations", "")
                .valueStream()
                .map(each -> each.path("id").asText())
                .toList();
        if (names.size() != 1) {
            throw new IllegalArgumentException(
                    names.isEmpty() ? "the exchange has no stations" : "name a station: " + String.join(", ", names));
        }
        return names.get(0);
    }

    private static String escaped(String text) {
        return URLEncoder.encode(text, UTF_8);
    }
}
