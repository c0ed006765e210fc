package org.tipring.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.tipring.cli.console.Console;
import org.tipring.core.Bytes;

/** One run of the command, in this process. */
public record Run(int status, Bytes bytes, String err) {
    private static final ObjectMapper JSON = new ObjectMapper();

    public static Run tipring(Object... arguments) {
        return piped(Bytes.EMPTY, arguments);
    }

    /** An argument that is a list stands for its items. */
    public static Run piped(Bytes input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] words = Stream.of(arguments)
                .flatMap(argument -> argument instanceof List<?> list ? list.stream() : Stream.of(argument))
                .map(Object::toString)
                .toArray(String[]::new);
        int status = Tipring.run(
                new Console(new ByteArrayInputStream(input.toArray()), out, err, Console.Watched.NEITHER), words);
        return new Run(status, Bytes.copyOf(out.toByteArray()), err.toString(StandardCharsets.UTF_8));
    }

    public static List<String> words(String line) {
        return List.of(line.split(" +"));
    }

    public Run succeeded() {
        assertThat(status).as(err).isZero();
        return this;
    }

    public String out() {
        return bytes.toText(StandardCharsets.UTF_8);
    }

    public List<JsonNode> events(String type) {
        return out().lines()
                .map(Run::parse)
                .filter(event -> event.path("type").asText().equals(type))
                .toList();
    }

    public List<String> values(String type, String key) {
        return events(type).stream().map(event -> event.path(key).asText()).toList();
    }

    public static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException malformed) {
            throw new UncheckedIOException(malformed);
        }
    }
}
