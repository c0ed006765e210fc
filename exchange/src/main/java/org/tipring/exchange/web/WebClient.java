package org.tipring.exchange.web;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.transport.Stages;
import org.tipring.transport.access.Credentials;
import org.tipring.transport.access.Secret;

/** Posts, with a limit on the time and on the size of the answer. It follows no redirects. */
public final class WebClient {
    private static final int MAX_BODY = 4 << 20;
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private @Nullable HttpClient client;

    /**
     * What a server said.
     *
     * @param type the media type, in lower case and without parameters
     */
    public record Answer(int status, String type, Bytes body) {
        public boolean isSuccess() {
            return status / 100 == 2;
        }
    }

    public WebClient() {}

    /** Reads an HTTP or HTTPS address. The complaint does not repeat it, since it may hold a key. */
    public static URI address(String text) {
        try {
            URI uri = new URI(text);
            if (uri.getHost() != null
                    && uri.getPort() <= 0xFFFF
                    && String.valueOf(uri.getScheme()).matches("(?i)https?")) {
                return uri;
            }
        } catch (URISyntaxException malformed) {
            throw new IllegalArgumentException("it is not a URL: " + malformed.getReason(), malformed);
        }
        throw new IllegalArgumentException("it must be like http://127.0.0.1:8080/path");
    }

    /** Posts, signing the request if there is a secret. */
    public CompletableFuture<Answer> post(URI uri, Optional<Secret> secret, String json) {
        HttpRequest.Builder request = HttpRequest.newBuilder(uri)
                .header("Content-Type", "application/json; charset=utf-8")
                .POST(HttpRequest.BodyPublishers.ofString(json));
        String time = Long.toString(Instant.now().getEpochSecond());
        secret.ifPresent(
                key -> request.header("Tipring-Signature", "t=" + time + ",v1=" + key.sign(time + "." + json)));
        return send(request);
    }

    /** Posts plain text, with Basic authentication. */
    public CompletableFuture<Answer> post(URI uri, Credentials login, Bytes text) {
        String pair = login.user() + ":" + login.password().text();
        return send(HttpRequest.newBuilder(uri)
                .header("Content-Type", "text/plain")
                .header(
                        "Authorization",
                        "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(StandardCharsets.ISO_8859_1)))
                .POST(HttpRequest.BodyPublishers.ofByteArray(text.toArray())));
    }

    private CompletableFuture<Answer> send(HttpRequest.Builder request) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        CompletableFuture<Answer> answer =
                new CompletableFuture<Answer>().orTimeout(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        CompletableFuture<HttpResponse<Void>> exchange = client().sendAsync(
                        request.header("User-Agent", "Tipring").build(),
                        HttpResponse.BodyHandlers.ofByteArrayConsumer(piece -> {
                            if (body.size() > MAX_BODY) {
                                answer.completeExceptionally(new IOException("the answer is longer than 4 MB"));
                            } else {
                                piece.ifPresent(body::writeBytes);
                            }
                        }));
        Stages.whenDone(
                exchange,
                response -> answer.complete(new Answer(
                        response.statusCode(),
                        response.headers()
                                .firstValue("Content-Type")
                                .orElse("")
                                .replaceFirst(";.*", "")
                                .strip()
                                .toLowerCase(Locale.ROOT),
                        Bytes.copyOf(body.toByteArray()))),
                failure -> answer.completeExceptionally(
                        failure instanceof ConnectException ? new IOException("cannot connect") : failure));
        Stages.whenDone(answer, done -> {}, failure -> exchange.cancel(true));
        return answer;
    }

    /** Most exchanges never need it, and it is slow to start. */
    private synchronized HttpClient client() {
        if (client == null) {
            client = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .connectTimeout(PATIENCE)
                    .build();
        }
        return client;
    }
}
