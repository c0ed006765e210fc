package org.tipring.exchange.sgip;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.core.Backoff;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.exchange.links.Workshop;
import org.tipring.exchange.store.Store;
import org.tipring.gateway.sgip.Bind;
import org.tipring.gateway.sgip.QueryRoute;
import org.tipring.gateway.sgip.Result;
import org.tipring.gateway.sgip.RouteChange;
import org.tipring.gateway.sgip.RouteList;
import org.tipring.gateway.sgip.Sequence;
import org.tipring.gateway.sgip.SgipBody;
import org.tipring.gateway.sgip.SgipPdu;
import org.tipring.transport.Addresses;
import org.tipring.transport.Loop;
import org.tipring.transport.Stages;
import org.tipring.transport.gateway.SgipDialler;
import org.tipring.transport.sip.TrunkState;

/** Keeps the route table: on disk, and alike everywhere, as the GNS or as one of its gateways (clause 3.9). */
final class Gns implements AutoCloseable {
    /** A change that could not be pushed is found by asking again. */
    private static final Duration REFRESH = Duration.ofMinutes(10);

    private static final Logger LOG = LoggerFactory.getLogger(Gns.class);

    final Mesh mesh;
    private final Map<Remotely, SgipDialler> diallers = new ConcurrentHashMap<>();
    private final Backoff backoff = Backoff.forLinks();
    private final Store store;
    private final Loop loop;
    private final Supplier<Sequence> sequences;
    private volatile String problem = "";
    private volatile boolean closed;

    Gns(Mesh mesh, Workshop workshop, Supplier<Sequence> sequences) {
        this.mesh = mesh;
        this.sequences = sequences;
        store = workshop.store();
        loop = workshop.network().nextLoop();
    }

    /** Without a GNS, the configuration is the whole table. */
    void start() throws IOException {
        List<RouteChange> stored = new ArrayList<>();
        if (mesh.settings.isGns() || mesh.settings.gns().isPresent()) {
            for (byte[] row : Store.await(store.read(sql -> sql.select("select pdu from sgip_routes order by position")
                    .mapTo(byte[].class)
                    .list()))) {
                try {
                    stored.add((RouteChange) SgipPdu.decode(Bytes.copyOf(row)).body());
                } catch (MalformedException spoilt) {
                    throw new IOException("the stored route table is damaged " + spoilt.getMessage(), spoilt);
                }
            }
        }
        replace(stored);
        mesh.settings
                .gns()
                .ifPresent(address -> loop.execute(() -> refresh(new Remotely(address, mesh.settings.login()))));
    }

    TrunkState state() {
        return new TrunkState(
                Sgip.GATEWAYS,
                problem.isEmpty(),
                problem.isEmpty() ? mesh.table.gateways().size() + " in the table" : problem);
    }

    /**
     * Takes a query or a change.
     *
     * @param gateway who sent it, if it came from a gateway, which may change only its own providers and ranges
     */
    CompletionStage<SgipPdu> serve(Bind bind, String gateway, SgipPdu request, Consumer<SgipPdu> instalment) {
        if (request.body() instanceof QueryRoute query) {
            List<SgipBody> bodies = RouteList.instalments(mesh.table.query(query));
            bodies.subList(0, bodies.size() - 1).forEach(body -> instalment.accept(request.reply(body)));
            return CompletableFuture.completedFuture(request.reply(bodies.get(bodies.size() - 1)));
        }
        RouteChange change = (RouteChange) request.body();
        boolean ofGateways = change instanceof RouteChange.AddGateway
                || change instanceof RouteChange.ModifyGateway
                || change instanceof RouteChange.DeleteGateway;
        int result =
                bind.type() == Bind.TO_GNS && (ofGateways || !change.gateway().equals(gateway))
                        ? Result.BAD_GNS_OPERATION
                        : mesh.table.apply(change);
        if (result != Result.OK) {
            return CompletableFuture.completedFuture(request.reply(result));
        }
        return save().handle((saved, failure) -> {
            if (failure == null && mesh.settings.isGns()) {
                push(change, gateway, bind.type() != Bind.BETWEEN_GNS);
            }
            return request.reply(failure == null ? Result.OK : Result.BUSY);
        });
    }

    @Override
    public void close() {
        closed = true;
        diallers.values().forEach(SgipDialler::close);
    }

    private void push(RouteChange change, String origin, boolean toStandby) {
        mesh.table.gateways().stream()
                .filter(gateway -> mesh.isOther(gateway) && !gateway.id().equals(origin))
                .forEach(gateway -> push(change, Mesh.at(gateway, mesh.settings.updatePort()), Bind.FROM_GNS));
        mesh.settings.standby().filter(any -> toStandby).ifPresent(standby -> push(change, standby, Bind.BETWEEN_GNS));
    }

    private void push(RouteChange change, Remotely node, int bindType) {
        Stages.whenDone(
                dialler(node, bindType).send(SgipPdu.of(sequences.get(), change)),
                response -> {},
                failure -> LOG.warn(
                        "sgip: a change of route did not reach {}: {}",
                        Addresses.show(node.server()),
                        Stages.explain(failure)));
    }

    /** Announces our own routes, and then takes everyone's. */
    private void refresh(Remotely gns) {
        if (closed) {
            return;
        }
        CompletableFuture<List<SgipPdu>> all = dialler(gns, Bind.TO_GNS)
                .connection()
                .opened()
                .thenCompose(connection -> {
                    mesh.settings
                            .own()
                            .forEach(change -> Stages.whenDone(
                                    connection.request(SgipPdu.of(sequences.get(), change)),
                                    response -> {
                                        if (response.result() != Result.OK) {
                                            LOG.warn(
                                                    "sgip: the GNS refused {}: {}",
                                                    change,
                                                    Result.describe(response.result()));
                                        }
                                    },
                                    lost -> {}));
                    return connection.requestAll(SgipPdu.of(sequences.get(), new QueryRoute(QueryRoute.ALL, "", "")));
                });
        Stages.whenDone(
                all.thenCompose(this::take),
                saved -> loop.execute(() -> {
                    problem = "";
                    backoff.reset();
                    loop.schedule(REFRESH, () -> refresh(gns));
                }),
                failure -> loop.execute(() -> {
                    problem = "the GNS: " + Stages.explain(failure);
                    loop.schedule(backoff.next(), () -> refresh(gns));
                }));
    }

    private CompletableFuture<Boolean> take(List<SgipPdu> responses) {
        int result = responses.get(0).result();
        if (result != Result.OK && result != Result.NO_ROUTE) {
            return CompletableFuture.failedFuture(new IOException(Result.describe(result)));
        }
        replace(responses.stream()
                .flatMap(response ->
                        response.body() instanceof RouteList list ? list.entries().stream() : Stream.empty())
                .flatMap(entry -> entry.changes().stream())
                .toList());
        return save();
    }

    /** The configuration's routes come first, so that no other can take them; and last, so that its addresses stand. */
    private void replace(List<RouteChange> learnt) {
        mesh.table.reset(Stream.of(mesh.settings.listed(), learnt, mesh.settings.listed())
                .flatMap(List::stream)
                .toList());
    }

    private CompletableFuture<Boolean> save() {
        return store.write(sql -> {
            sql.execute("delete from sgip_routes");
            int position = 0;
            for (RouteChange row : mesh.table.contents()) {
                sql.execute(
                        "insert into sgip_routes (position, pdu) values (?, ?)",
                        position++,
                        SgipPdu.of(new Sequence(0, 0, 0), row).encode().toArray());
            }
            return true;
        });
    }

    private SgipDialler dialler(Remotely node, int bindType) {
        return diallers.computeIfAbsent(node, known -> known.dialler(loop, bindType, sequences));
    }
}
