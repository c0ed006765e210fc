package org.tipring.exchange;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;

/** A web server that notes what it is sent, and answers as it is told. */
public final class WebPeer implements AutoCloseable {
    public record Posted(JsonNode json, String body, String signature) {}

    public record Answer(int status, String type, String body) {}

    public final List<Posted> posts = new CopyOnWriteArrayList<>();
    private final com.sun.net.httpserver.HttpServer server;

    public WebPeer(int port, Function<JsonNode, Answer> answers) throws IOException {
        server = com.sun.net.httpserver.HttpServer.create(
                new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 16);
        server.createContext("/", request -> {
            String body = new String(request.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
            Posted posted = new Posted(
                    new ObjectMapper().readTree(body),
                    body,
                    request.getRequestHeaders().getFirst("Tipring-Signature"));
            Answer answer = answers.apply(posted.json());
            posts.add(posted);
            request.getResponseHeaders().add("Content-Type", answer.type());
            request.sendResponseHeaders(answer.status(), 0);
            request.getResponseBody().write(answer.body().getBytes(StandardCharsets.UTF_8));
            request.close();
        });
        server.start();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
