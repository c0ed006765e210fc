package org.tipring.cli.console;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.exchange.config.DataFolder;
import org.tipring.formats.text.Texts;
import picocli.CommandLine.Option;

/** Which exchange to ask, and the asking. */
public final class ApiOptions {
    private static final String TOKEN = "TIPRING_TOKEN";
    private static final Duration PATIENCE = Duration.ofSeconds(40);

    @Option(names = "--url", paramLabel = "URL", description = "The exchange (http://127.0.0.1:8023).")
    String url = "http://127.0.0.1:8023";

    @Option(names = "--data", paramLabel = "DIR", description = "Its data folder, for the token; or set " + TOKEN + ".")
    Path data = DataFolder.usual();

    private @Nullable HttpClient client;

    public ApiOptions() {}

    /** The exchange has found fault with what it was given. */
    public static final class Mistake extends IOException {
        Mistake(String message) {
            super(message);
        }
    }

    public JsonNode json(String method, String path, String body, String... headers)
            throws IOException, InterruptedException {
        try (InputStream answer = open(method, path, body, headers)) {
            return new ObjectMapper().readTree(answer);
        }
    }

    public InputStream open(String method, String path, String body, String... headers)
            throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url.replaceFirst("/+$", "") + "/api" + path))
                .timeout(PATIENCE)
                .header("Authorization", "Bearer " + token())
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        client = client != null
                ? client
                : HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        HttpResponse<InputStream> response;
        try {
            response = client.send(
                    (headers.length == 0 ? request : request.headers(headers)).build(),
                    HttpResponse.BodyHandlers.ofInputStream());
        } catch (ConnectException away) {
            throw new IOException("no exchange answers at " + url + "; start one with 'tipring serve'", away);
        }
        if (response.statusCode() / 100 != 2) {
            try (InputStream problem = response.body()) {
                String text = new String(problem.readNBytes(4096), StandardCharsets.UTF_8);
                String words = response.statusCode() == 401
                        ? "the exchange does not take that token; name its folder with --data"
                        : text.startsWith("{\"error\"")
                                ? new ObjectMapper()
                                        .readTree(text)
                                        .path("error")
                                        .asText()
                                : "HTTP " + response.statusCode();
                throw response.statusCode() == 400 ? new Mistake(words) : new IOException(words);
            }
        }
        return response.body();
    }

    private String token() throws IOException {
        Path file = DataFolder.tokenFile(data);
        if (System.getenv(TOKEN) == null && !Files.isReadable(file)) {
            throw new IOException(
                    "there is no token in " + data + "; start 'tipring serve', or name its folder with --data");
        }
        String token = (System.getenv(TOKEN) != null
                        ? System.getenv(TOKEN)
                        : Texts.characters(Bytes.copyOf(Files.readAllBytes(file))))
                .strip();
        if (!token.matches("[!-~]+")) {
            throw new IOException("the token must be one word of ASCII");
        }
        return token;
    }
}
