package org.tipring.exchange.central;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.core.Printable;
import org.tipring.exchange.http.Routes;
import org.tipring.exchange.service.Facilities;
import org.tipring.exchange.store.Store;
import org.tipring.telemetry.plq.central.CentralEvent;
import org.tipring.telemetry.plq.central.CentralSession;
import org.tipring.telemetry.plq.link.Ending;
import org.tipring.transport.Call;
import org.tipring.transport.Loop;
import org.tipring.transport.Network;
import org.tipring.transport.Stages;
import org.tipring.transport.serial.SerialLine;

/** Calls each station when it is due. Its state belongs to one loop. */
public final class Central implements AutoCloseable {
    private static final Duration TICK = Duration.ofMillis(500);
    private static final Logger LOG = LoggerFactory.getLogger(Central.class);

    private final Map<String, Station> calling = new HashMap<>();
    private final CentralSettings settings;
    private final Way.Lines lines;
    private final Store store;
    private final Heralds heralds;
    private final String node;
    private final Loop loop;
    private volatile boolean closed;

    /**
     * Enters the stations in the database. None is called until {@link #start}.
     *
     * @param serial the open ports, by name
     * @param switchboard takes a call to one of the exchange's own numbers
     */
    public Central(
            CentralSettings settings,
            Facilities facilities,
            Network network,
            Map<String, SerialLine> serial,
            Consumer<Call> switchboard,
            String node)
            throws IOException {
        this.settings = settings;
        this.node = node;
        lines = new Way.Lines(facilities, network, serial, switchboard);
        store = facilities.store();
        loop = network.nextLoop();
        heralds = new Heralds(settings.stations, store, facilities.subscribers().centre(), facilities.web());
        Store.await(store.write(sql -> {
            settings.stations.values().forEach(station -> Roster.enrol(sql, station, node));
            return true;
        }));
    }

    public Routes routes() {
        return new StationRoutes(settings.stations, store);
    }

    public void start() {
        if (!settings.stations.isEmpty()) {
            loop.execute(this::tick);
            loop.execute(this::renew);
        }
    }

    /** A call that is cut by this is not released, and so is made again at the next start. */
    @Override
    public void close() {
        closed = true;
    }

    private void tick() {
        if (!closed) {
            Stages.whenDone(
                    heralds.sweep().thenCompose(done -> store.read(Roster::due)).thenAcceptAsync(this::callSome, loop),
                    done -> loop.schedule(TICK, this::tick),
                    failure -> loop.schedule(TICK.multipliedBy(10), this::tick));
        }
    }

    private void renew() {
        for (String id : calling.keySet()) {
            Stages.whenDone(
                    store.write(sql -> Roster.renew(sql, id, node)),
                    done -> {},
                    failure -> LOG.debug("station {}: no lease", id, failure));
        }
        loop.schedule(Roster.LEASE.dividedBy(3), this::renew);
    }

    private void callSome(List<String> due) {
        for (String id : due) {
            Station station = settings.stations.get(id);
            if (station != null && !closed && calling.size() < settings.calls && isFree(station)) {
                calling.put(id, station);
                Runnable forget = () -> loop.execute(() -> calling.remove(id));
                Stages.whenDone(
                        store.write(sql -> Roster.claim(sql, id, node))
                                .thenCompose(ours -> ours ? visit(station) : CompletableFuture.completedFuture(0)),
                        done -> forget.run(),
                        failure -> forget.run());
            }
        }
    }

    /** Stations that share a modem or a radio take turns. */
    private boolean isFree(Station station) {
        return calling.values().stream().noneMatch(other -> other.line().equals(station.line()));
    }

    /** Acknowledges first, so that the status that is then polled no longer shows the alarm. */
    private CompletableFuture<Integer> visit(Station station) {
        return store.read(sql -> Alarm.toConfirm(sql, station.id()))
                .thenCompose(alarms -> alarms.isEmpty() ? collect(station) : confirm(station, alarms))
                .handle((ending, failure) ->
                        failure != null ? Stages.explain(failure) : ending.isDone() ? "" : ending.reason())
                .thenCompose(problem -> {
                    if (closed) {
                        return CompletableFuture.completedFuture(0);
                    }
                    if (!problem.isEmpty()) {
                        LOG.warn("station {}: the call failed: {}", station.id(), Printable.escape(problem));
                    }
                    return store.write(sql -> Roster.release(sql, station, node, problem));
                });
    }

    private CompletableFuture<Ending> confirm(Station station, List<Alarm> alarms) {
        return consult(station, CentralSession.acknowledge(station.contact()))
                .thenCompose(ending -> !ending.isDone()
                        ? CompletableFuture.completedFuture(ending)
                        : store.write(sql -> {
                                    alarms.forEach(alarm -> alarm.confirm(sql));
                                    return true;
                                })
                                .thenComposeAsync(
                                        done -> collect(station),
                                        CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, loop)));
    }

    private CompletableFuture<Ending> collect(Station station) {
        return store.read(sql -> Readings.held(sql, station)).thenCompose(held -> {
            // The history bounds only a first visit. After a long silence everything that the station still has is
            // fetched.
            LocalDateTime earliest = Stream.concat(
                            held.values().stream(),
                            Stream.of(station.local(Instant.now().minus(station.history()))))
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
            return consult(station, CentralSession.collect(station.contact(), held, earliest));
        });
    }

    private CompletableFuture<Ending> consult(Station station, CentralSession session) {
        return station.way()
                .call(lines)
                .thenCompose(call -> StoredCall.hold(call, session, event -> keep(station, event)));
    }

    private CompletableFuture<?> keep(Station station, CentralEvent event) {
        if (event instanceof CentralEvent.Described described) {
            return store.write(sql -> Roster.describe(sql, station, described));
        }
        if (event instanceof CentralEvent.Polled polled) {
            return store.write(
                    sql -> Roster.setStatus(sql, station.id(), polled.values().status()));
        }
        return event instanceof CentralEvent.Readings readings
                ? store.write(sql -> {
                    Readings.add(sql, station, readings);
                    return true;
                })
                : CompletableFuture.completedFuture(event);
    }
}
