package org.tipring.exchange.http;

import java.util.List;
import org.tipring.exchange.messages.Ledger;
import org.tipring.exchange.messages.Numbering;
import org.tipring.exchange.store.Store;
import org.tipring.exchange.web.Json;

/** What providers have earned, and who subscribes to what. */
public record ChargeRoutes(Ledger ledger, Numbering numbering) implements Routes {
    private static final int EXPORT_PAGE = 1000;

    @Override
    public List<Route> routes() {
        return List.of(
                new Route(
                        "GET",
                        "/charges",
                        request -> request.answer(Store.await(ledger.charges(request.before(), request.limit())))),
                new Route(
                        "GET",
                        "/charges.csv",
                        request -> Csv.<Ledger.Charge>export(
                                request,
                                "charges.csv",
                                List.of("id", "time", "message", "account", "service", "payer", "plan", "fen"),
                                last -> Store.await(ledger.charges(
                                        last.map(Ledger.Charge::id).orElse(request.before()), EXPORT_PAGE)),
                                charge -> List.of(
                                        charge.id(),
                                        charge.time(),
                                        charge.message(),
                                        charge.account(),
                                        charge.service(),
                                        charge.payer(),
                                        Json.word(charge.plan()),
                                        charge.fen()))),
                new Route(
                        "GET",
                        "/subscriptions",
                        request -> request.answer(Store.await(
                                ledger.subscriptions(numbering.normalise(request.query("number")), request.limit())))));
    }
}
