package org.tipring.exchange.http;

import io.javalin.http.Context;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import org.tipring.exchange.store.Store;
import org.tipring.exchange.web.Json;

/** A request that has shown the token, and the means to answer it. */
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
