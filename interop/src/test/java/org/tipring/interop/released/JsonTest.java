package org.tipring.interop.released;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tipring.cli.Run;

/** The keys of what the command prints, and the operations and keys of the HTTP API. */
class JsonTest {
    private static final Path OPENAPI =
            Path.of("../exchange/src/main/resources/org/tipring/exchange/http/openapi.yaml");

    private final List<String> lines = new ArrayList<>();
    private JsonNode description;

    @Test
    void theCommandKeepsItsKeys() throws IOException {
        List<Path> inputs = new ArrayList<>();
        Stream.of("call.wav", "sms.wav", "waiting.pcap").forEach(name -> inputs.add(Path.of("../examples", name)));
        try (Stream<Path> samples = Files.list(Ledger.FOLDER.resolve("inputs"))) {
            inputs.addAll(samples.toList());
        }
        String events = Run.tipring("decode", "--json", inputs).succeeded().out()
                + Run.tipring("decode", "--json", "--check", "bt", "../examples/faulty.wav")
                        .out();
        events.lines().map(Run::parse).forEach(event -> keys(event.path("type").asText(), event));
        Run page = Run.tipring("render", "--format", "json", "../examples/news.vdt");
        keys("render", Run.parse(page.succeeded().out()));

        Ledger.check("json", lines);
    }

    @Test
    void theApiKeepsItsOperationsAndKeys() throws IOException {
        description = new YAMLMapper().readTree(OPENAPI.toFile());
        description
                .path("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) -> {
                    if (operation.has("responses")) {
                        operation(method.toUpperCase(Locale.ROOT) + " " + path, operation);
                    }
                }));
        description.at("/components/schemas").forEachEntry(this::schema);

        Ledger.check("http", lines);
    }

    private void keys(String path, JsonNode value) {
        if (value.isObject()) {
            value.forEachEntry((key, inner) -> keys(path + "." + key, inner));
        } else if (value.isArray()) {
            value.forEach(item -> keys(path + "[]", item));
        } else {
            lines.add(path + " " + value.getNodeType().name().toLowerCase(Locale.ROOT));
        }
    }

    private void operation(String name, JsonNode operation) {
        lines.add(name);
        for (JsonNode parameter : operation.path("parameters")) {
            JsonNode whole = parameter.has("$ref")
                    ? description.at(parameter.get("$ref").asText().substring(1))
                    : parameter;
            lines.add(name + " ?" + whole.path("name").asText());
        }
        operation.path("requestBody").findValues("schema").forEach(body -> {
            lines.add(name + " needs " + body.path("required"));
            schema(name + " body", body);
        });
        operation.path("responses").forEachEntry((status, response) -> {
            if (status.startsWith("2")) {
                response.findValues("schema").forEach(body -> schema(name + " " + status, body));
            }
        });
    }

    private void schema(String path, JsonNode schema) {
        lines.add(path + " "
                + schema.path(schema.has("$ref") ? "$ref" : "type")
                        .asText("any")
                        .replaceAll(".*/", ""));
        schema.path("enum").forEach(value -> lines.add(path + " = " + value.asText()));
        schema.path("properties").forEachEntry((key, inner) -> schema(path + "." + key, inner));
        if (schema.has("items")) {
            schema(path + "[]", schema.get("items"));
        }
    }
}
