package org.tipring.exchange.http;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tipring.exchange.calls.CallRecord;
import org.tipring.exchange.calls.Calls;
import org.tipring.exchange.store.Store;
import org.tipring.transport.Release;

/** Calls, live and past. */
public record CallRoutes(Calls calls, Placer placer) implements Routes {
    /** Rings a telephone, and when it answers gives it a service. */
    public interface Placer {
        /** Returns the call's id. */
        String place(Order order) throws IOException;
    }

    /**
     * A call to place.
     *
     * @param service the number in the dial plan that is to take it
     * @param trunk the way to {@code to}, if that is not a registered telephone
     */
    public record Order(
            @Nullable String to,
            @Nullable String service,
            @Nullable String from,
            @Nullable String name,
            @Nullable String trunk) {}

    private record Placed(String id) {}

    @Override
    public List<Route> routes() {
        return List.of(
                new Route(
                        "GET",
                        "/calls",
                        request -> request.answer(Store.await(calls.log()
                                .list(
                                        request.query("before"),
                                        request.query("live").equals("true"),
                                        request.limit())))),
                new Route(
                        "POST",
                        "/calls",
                        request -> request.answer(202, new Placed(placer.place(request.body(Order.class))))),
                new Route("GET", "/calls/{id}", request -> request.answer(find(request))),
                new Route("DELETE", "/calls/{id}", this::hangUp),
                new Route(
                        "GET",
                        "/calls/{id}/timeline",
                        request -> request.answer(
                                calls.archive().timeline(find(request).id(), calls.find(request.id())))),
                new Route("GET", "/calls/{id}/recording", this::recording));
    }

    private CallRecord find(ApiRequest request) throws IOException {
        return Store.await(calls.log().find(request.id())).orElseThrow(() -> ApiException.notFound("such call"));
    }

    private void hangUp(ApiRequest request) {
        calls.find(request.id())
                .orElseThrow(() -> ApiException.notFound("such call up on this exchange"))
                .call()
                .hangUp(Release.Cause.NORMAL.because("the operator hung up"));
        request.answerEmpty();
    }

    private void recording(ApiRequest request) throws IOException {
        Path file = calls.archive()
                .recording(request.id())
                .orElseThrow(() -> ApiException.notFound("recording of that call"));
        try (InputStream audio = Files.newInputStream(file)) {
            audio.transferTo(request.download("audio/wav", request.id() + ".wav"));
        }
    }
}
