package org.tipring.exchange.http;

import java.util.List;
import java.util.Map;
import org.tipring.exchange.service.Dialler;
import org.tipring.exchange.store.Store;
import org.tipring.exchange.store.StoredBindings;
import org.tipring.exchange.videotex.Entries;

/** Who and what can be reached, and the forms that callers have sent. */
public record DirectoryRoutes(Map<String, String> numbers, StoredBindings phones, Dialler dialler, Entries entries)
        implements Routes {
    private record Listed(String number, String service) {}

    @Override
    public List<Route> routes() {
        return List.of(
                new Route(
                        "GET",
                        "/numbers",
                        request -> request.answer(numbers.entrySet().stream()
                                .map(entry -> new Listed(entry.getKey(), entry.getValue()))
                                .toList())),
                new Route(
                        "GET",
                        "/phones",
                        request -> request.answer(Store.await(phones.list(request.query("after"), request.limit())))),
                new Route("GET", "/trunks", request -> request.answer(dialler.trunks())),
                new Route(
                        "GET",
                        "/entries",
                        request -> request.answer(Store.await(
                                entries.list(request.query("site"), request.query("before"), request.limit())))),
                new Route("DELETE", "/entries/{id}", request -> {
                    if (!Store.await(entries.delete(request.id()))) {
                        throw ApiException.notFound("such entry");
                    }
                    request.answerEmpty();
                }));
    }
}
