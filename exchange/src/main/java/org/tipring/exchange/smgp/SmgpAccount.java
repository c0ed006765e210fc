package org.tipring.exchange.smgp;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Setting;
import org.tipring.exchange.config.Table;
import org.tipring.exchange.links.Coding;
import org.tipring.exchange.links.Door;
import org.tipring.exchange.links.Parts;
import org.tipring.exchange.links.Pool;
import org.tipring.exchange.messages.Outcome;
import org.tipring.exchange.messages.Outlet;
import org.tipring.exchange.messages.Run;
import org.tipring.gateway.Piece;
import org.tipring.gateway.smgp.Deliver;
import org.tipring.gateway.smgp.SmgpBody;
import org.tipring.gateway.smgp.Transaction;
import org.tipring.transport.gateway.SmgpSession;
import org.tipring.transport.sip.TrunkState;

/** A content provider's account, and the way to whichever of its connections can receive. */
final class SmgpAccount implements Outlet, Peer {
    /** Clause 4.7.2.2: a transaction that cannot be sent is tried N2 times, R2 apart. */
    private static final int TRIES = 3;

    private static final Executor AFTER_R2 = CompletableFuture.delayedExecutor(500, TimeUnit.MILLISECONDS);

    /**
     * An account's settings.
     *
     * @param code its number: 118, and four or eight digits
     * @param transactions whether it may use the port of extended SMGP
     */
    record Settings(Style style, Door.Pass pass, Optional<String> code, boolean transactions) {
        static Settings read(String name, Table table) throws ConfigException {
            Optional<String> code = table.get("number").optional(Setting::text);
            if (code.filter(number -> !number.matches("\\d{3,20}")).isPresent()) {
                throw table.mistake("number", "it must be digits, such as 1189001");
            }
            return new Settings(
                    Style.read(name, table),
                    Door.Pass.read(name, table, 8, 15),
                    code,
                    table.get("transactions").flag(false));
        }
    }

    final Pool<SmgpSession> base = new Pool<>();
    final Pool<SmgpSession> extended = new Pool<>();
    final Settings settings;
    private final MessageIds ids;

    SmgpAccount(Settings settings, MessageIds ids) {
        this.settings = settings;
        this.ids = ids;
    }

    @Override
    public Style style() {
        return settings.style();
    }

    TrunkState state() {
        return base.state(style().name());
    }

    @Override
    public int capacity() {
        return base.canReceive() ? style().window() : 0;
    }

    @Override
    public void deliver(Run run) {
        // The parts of a message must all go the same way.
        Optional<SmgpSession> way = base.next();
        if (way.isEmpty()) {
            run.finish();
            return;
        }
        Function<Deliver, CompletableFuture<SmgpBody>> link =
                deliver -> way.get().ask(style().addressed(deliver, ids));
        Outlet.inTurn(run, message -> {
            if (message.report().isPresent()) {
                Deliver report = Reports.deliver(message, message.report().get(), ids.next());
                return Parts.send(
                        0,
                        1,
                        index -> link.apply(report).thenApply(answer -> Reports.outcome(answer, 0)),
                        Outcome.delivered(List.of()));
            }
            List<Piece> pieces = style().upwards(message);
            String from = Style.national(message.from());
            String to = Style.national(message.to())
                    .replaceFirst("^\\d{4}$", settings.code().isPresent() ? "118$0" : "$0");
            return Parts.send(
                    message.partsDone(),
                    pieces.size(),
                    index -> link.apply(Deliver.of(ids.next(), message.submitted(), from, to, pieces.get(index)))
                            .thenApply(answer -> Reports.outcome(answer, index)),
                    Outcome.delivered(Coding.losses(message, false)));
        });
    }

    @Override
    public CompletableFuture<SmgpBody> ask(SmgpBody request) {
        boolean transaction =
                request instanceof Transaction && style().gateway().isEmpty();
        return ask(style().addressed(request, ids), transaction ? extended : base, transaction ? TRIES : 1);
    }

    private CompletableFuture<SmgpBody> ask(SmgpBody request, Pool<SmgpSession> pool, int tries) {
        return pool.next()
                .map(session -> session.ask(request))
                .orElseGet(() -> tries > 1
                        ? CompletableFuture.supplyAsync(() -> tries - 1, AFTER_R2)
                                .thenCompose(left -> ask(request, pool, left))
                        : CompletableFuture.failedFuture(new IOException(style().name() + " is not connected")));
    }
}
