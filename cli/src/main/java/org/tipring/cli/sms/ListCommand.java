package org.tipring.cli.sms;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.tipring.cli.console.ApiOptions;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.Status;
import org.tipring.core.Printable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows the exchange's messages. */
@Command(name = "list", description = "List a running exchange's messages, newest first.")
final class ListCommand implements Callable<Integer> {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private final Console console;

    @Option(names = "--search", paramLabel = "TEXT", description = "Only those that contain this.")
    String search = "";

    @Option(names = "--number", paramLabel = "NUMBER", description = "Only those from or to this.")
    String number = "";

    @Option(names = "--state", paramLabel = "STATE", description = "queued, forwarded, delivered, failed, expired...")
    String state = "";

    @Option(
            names = "--route",
            paramLabel = "NAME",
            description = "inbox, phone, or a provider, application or endpoint.")
    String route = "";

    @Option(names = "--before", paramLabel = "ID", description = "Only those older than this one.")
    String before = "";

    @Option(names = "--limit", paramLabel = "N", description = "How many, up to 1000 (20).")
    int limit = 20;

    @Option(names = "--json", description = "One JSON object a line.")
    boolean json;

    @Option(names = "--csv", description = "All that match, for a spreadsheet.")
    boolean csv;

    @Mixin
    ApiOptions api = new ApiOptions();

    ListCommand(Console console) {
        this.console = console;
    }

    static String state(JsonNode message) {
        String reason = message.path("reason").asText();
        return message.path("state").asText() + (reason.isEmpty() ? "" : " (" + reason + ")");
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        String query = Map.of(
                        "search",
                        search,
                        "number",
                        number,
                        "state",
                        state,
                        "route",
                        route,
                        "before",
                        before,
                        "limit",
                        "" + limit)
                .entrySet()
                .stream()
                .map(part -> part.getKey() + "=" + URLEncoder.encode(part.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&", "?", ""));
        if (csv) {
            try (InputStream rows = api.open("GET", "/messages.csv" + query, "")) {
                console.save(Console.STANDARD, rows);
            }
            return Status.DONE;
        }
        JsonNode messages = api.json("GET", "/messages" + query, "");
        for (JsonNode message : messages) {
            console.print(json ? message + "\n" : show(message));
        }
        if (messages.isEmpty()) {
            console.complain("there are no such messages");
        }
        return messages.isEmpty() ? Status.NEGATIVE : Status.DONE;
    }

    private static String show(JsonNode message) {
        String from = message.path("from").asText();
        String head = String.format(
                Locale.ROOT,
                "%6d  %s  %s to %s  %s",
                message.path("id").asLong(),
                TIME.format(Instant.parse(message.path("submitted").asText()).atZone(ZoneId.systemDefault())),
                from.isEmpty() ? "unknown" : from,
                message.path("to").asText(),
                state(message));
        return Printable.escape(head) + "\n        "
                + Printable.escape(
                        message.path("data").isTextual()
                                ? message.path("data").asText()
                                : message.path("text").asText())
                + "\n";
    }
}
