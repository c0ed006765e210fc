package org.tipring.cli.sms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tipring.cli.console.ApiOptions;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.SafeFiles;
import org.tipring.cli.console.Status;
import org.tipring.core.Bytes;
import org.tipring.core.Printable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Is a terminal in a provider's menus. */
@Command(
        name = "menu",
        description = "Go through an SMGP provider's menus, by way of a running exchange.",
        footer =
                "%nAnswers are read from standard input, a line each. A real terminal would speak CTSI, which is not published.")
final class MenuCommand implements Callable<Integer> {
    private final ObjectMapper json = new ObjectMapper();
    private final Console console;

    @Parameters(index = "0", paramLabel = "PROVIDER", description = "Its number, such as 1189001 or 9001.")
    String to = "";

    @Parameters(index = "1", arity = "0..1", paramLabel = "TEXT", description = "The parameters of a request.")
    String text = "";

    @Option(names = "--from", required = true, paramLabel = "NUMBER", description = "The user's number.")
    String from = "";

    @Option(
            names = "--request",
            paramLabel = "KIND",
            description = "interactive, on-demand, subscribe, unsubscribe, list or transaction.")
    String request = "interactive";

    @Option(names = "--service", paramLabel = "CODE", description = "The service to start at.")
    String service = "";

    @Option(
            names = "--key",
            paramLabel = "HEX",
            description = "The terminal's DES or 3DES key; in a transaction, its transport key.")
    String key = "";

    @Option(names = "--out-dir", paramLabel = "DIR", description = "Where to save pictures, charts and ring tones.")
    @Nullable
    Path folder;

    @Mixin
    ApiOptions api = new ApiOptions();

    MenuCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        BufferedReader keyboard = new BufferedReader(new InputStreamReader(console.in(), StandardCharsets.UTF_8));
        JsonNode page = api.json(
                "POST",
                "/menus",
                json.writeValueAsString(Map.of(
                        "from", from, "to", to, "text", text, "request", request, "service", service, "key", key)));
        String path = "/menus/" + page.path("id").asText();
        boolean heard = false;
        while (!page.path("screens").isEmpty()) {
            heard = true;
            JsonNode last = page.path("screens").get(page.path("screens").size() - 1);
            for (JsonNode screen : page.path("screens")) {
                show(screen);
            }
            if (page.path("ended").asBoolean() || !request.matches("interactive|transaction")) {
                break;
            }
            page = last.path("question").isNull() ? api.json("GET", path, "") : answer(last, keyboard, path);
        }
        api.open("DELETE", path, "").close();
        if (!heard) {
            console.complain("the provider sent nothing");
        }
        return heard ? Status.DONE : Status.NEGATIVE;
    }

    /** Asks until the answer is allowed. At the end of the input it returns a page with no screens. */
    private JsonNode answer(JsonNode screen, BufferedReader keyboard, String path)
            throws IOException, InterruptedException {
        String kind = screen.path("question").asText();
        List<String> prompts = screen.path("blanks").findValuesAsText("prompt");
        while (true) {
            List<String> answers = new ArrayList<>();
            for (String prompt : prompts.isEmpty()
                    ? List.of(kind.equals("confirm") ? "yes or no" : kind.equals("show") ? "Enter" : "Choice")
                    : prompts) {
                console.print(Printable.escape(prompt) + "> ");
                String line = keyboard.readLine();
                console.print(line == null || !console.watched().out() ? "\n" : "");
                if (line == null) {
                    return json.createObjectNode();
                }
                answers.addAll(
                        kind.equals("several")
                                ? Stream.of(line.split("[ ,]+"))
                                        .filter(word -> !word.isEmpty())
                                        .toList()
                                : List.of(line.strip()));
            }
            try {
                return api.json("POST", path, json.writeValueAsString(Map.of("answers", answers)));
            } catch (ApiOptions.Mistake notAllowed) {
                console.complain(String.valueOf(notAllowed.getMessage()));
            }
        }
    }

    private void show(JsonNode screen) throws IOException {
        List<String> lines =
                new ArrayList<>(screen.path("text").asText().lines().toList());
        for (int index = 0; index < screen.path("items").size(); index++) {
            lines.add(
                    "  " + (index + 1) + "  " + screen.path("items").get(index).asText());
        }
        if (screen.path("price").asLong() > 0) {
            lines.add("Price: " + screen.path("price").asLong() + " fen");
        }
        for (JsonNode file : screen.path("files")) {
            String name = to + "." + file.path("extension").asText();
            lines.add(
                    folder == null
                            ? "(" + name + ", which --out-dir would save)"
                            : "Saved "
                                    + SafeFiles.addTo(
                                            folder,
                                            name,
                                            Bytes.copyOf(file.path("base64").binaryValue())));
        }
        console.print(lines.stream().map(line -> Printable.escape(line) + "\n").collect(Collectors.joining()));
    }
}
