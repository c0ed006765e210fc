package org.tipring.exchange.http;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Objects;
import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.exchange.store.Store;
import org.tipring.exchange.web.Json;
import org.tipring.transport.access.Credentials;
import org.tipring.transport.access.Networks;
import org.tipring.transport.access.Secret;

/** A request, and the means to answer it. */
public final class ApiRequest {
    private static final int USUAL_PAGE = 100;
    private static final int LARGEST_PAGE = 1000;

    private final Context context;

    ApiRequest(Context context) {
        this.context = context;
    }

    /** Returns the path's {@code id}, which has the form of one. */
    public String id() {
        String id = context.pathParam("id");
        if (!id.matches("[0-9a-f]{1,32}")) {
            throw ApiException.notFound("such id");
        }
        return id;
    }

    public String path(String name) {
        return Store.text(context.pathParam(name));
    }

    /** Returns the number below which a list is to begin. */
    public long before() {
        String before = query("before");
        if (!before.matches("\\d{0,18}")) {
            throw new IllegalArgumentException("'before' must be an id from the list");
        }
        return before.isEmpty() ? Long.MAX_VALUE : Long.parseLong(before);
    }

    public InetAddress source() {
        return Networks.literal(context.req().getRemoteAddr().replaceAll("[\\[\\]]|%.*", ""))
                .orElseThrow();
    }

    /** Returns the login of Basic authentication. */
    public Optional<Credentials> basicCredentials() {
        try {
            return header("Authorization")
                    .filter(given -> given.regionMatches(true, 0, "Basic ", 0, 6))
                    .map(given -> new String(
                                    Base64.getDecoder()
                                            .decode(given.substring(6).strip()),
                                    StandardCharsets.ISO_8859_1)
                            .split(":", 2))
                    .filter(parts -> parts.length == 2)
                    .map(parts -> new Credentials(parts[0], new Secret(parts[1])));
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }

    /** Returns the body, and refuses one that is longer than {@code most}. */
    public Bytes bytes(int most) throws IOException {
        byte[] body = context.req().getContentLengthLong() > most
                ? null
                : context.req().getInputStream().readNBytes(most + 1);
        if (body == null || body.length > most) {
            throw new ApiException(413, "the body may have " + most + " bytes");
        }
        return Bytes.copyOf(body);
    }

    public void setHeader(String name, String value) {
        context.header(name, value);
    }

    /** Returns a parameter of the query; empty if it is absent. */
    public String query(String name) {
        return Store.text(Objects.requireNonNullElse(context.queryParam(name), ""));
    }

    public Optional<String> header(String name) {
        return Optional.ofNullable(context.header(name));
    }

    /** Returns how many items a list is to have at most. */
    public int limit() {
        String limit = query("limit");
        if (!limit.isEmpty() && (!limit.matches("[1-9]\\d{0,3}") || Integer.parseInt(limit) > LARGEST_PAGE)) {
            throw new IllegalArgumentException("'limit' must be from 1 to " + LARGEST_PAGE);
        }
        return limit.isEmpty() ? USUAL_PAGE : Integer.parseInt(limit);
    }

    public <T> T body(Class<T> type) {
        return Json.read(new String(context.bodyAsBytes(), StandardCharsets.UTF_8), type);
    }

    public void answer(Object value) {
        answer(200, value);
    }

    public void answer(int status, Object value) {
        context.status(status)
                .contentType("application/json")
                .result((Json.write(value) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    public void answer(int status, String type, Bytes body) {
        context.status(status).contentType(type).result(body.toArray());
    }

    public void answerEmpty() {
        context.status(204);
    }

    /** Returns where to write a file for the client to save. */
    public OutputStream download(String type, String fileName) {
        return context.contentType(type)
                .header("Content-Disposition", "attachment; filename=\"" + fileName + "\"")
                .outputStream();
    }
}
