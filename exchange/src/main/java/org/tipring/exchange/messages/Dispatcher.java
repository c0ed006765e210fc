package org.tipring.exchange.messages;

import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.core.Printable;
import org.tipring.exchange.store.Store;
import org.tipring.sms.message.Party;
import org.tipring.transport.Loop;
import org.tipring.transport.Stages;
import org.tipring.transport.Workers;

/** Keeps each outlet supplied with lanes, and their leases alive. Its state belongs to one loop. */
final class Dispatcher {
    /** How soon it finds what another exchange has queued, and what has come due. */
    private static final Duration POLL = Duration.ofMillis(250);

    private static final int BATCH = 16;
    private static final int MOST_AT_ONCE = 64;
    private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);

    private final Map<String, Outlet> outlets = new ConcurrentHashMap<>();
    private final Set<String> claiming = new HashSet<>();
    private final Set<Lanes.Lease> held = Collections.newSetFromMap(new IdentityHashMap<>());
    private final AtomicBoolean nudged = new AtomicBoolean();
    private final Store store;
    private final Lanes lanes;
    private final Loop loop;
    private volatile boolean stopped;
    private volatile int busy;
    private Duration nextComplaint = Duration.ZERO;

    Dispatcher(Store store, Lanes lanes, Loop loop) {
        this.store = store;
        this.lanes = lanes;
        this.loop = loop;
    }

    void attach(String name, Outlet outlet) {
        outlets.put(name, outlet);
    }

    void start() {
        loop.execute(this::poll);
        loop.execute(this::renew);
    }

    /** Takes no more work, and gives what is in hand a moment to end. */
    void stop() {
        stopped = true;
        Workers.waitUntil(() -> busy == 0, Duration.ofSeconds(2));
    }

    /** Says that there may be work. Any thread may. */
    void nudge() {
        if (nudged.compareAndSet(false, true)) {
            loop.execute(() -> {
                nudged.set(false);
                outlets.forEach(this::supply);
            });
        }
    }

    CompletableFuture<Optional<Run>> claim(String outlet, Party to) {
        return store.write(sql -> lanes.claim(sql, outlet, to, BATCH))
                .thenApplyAsync(leases -> leases.stream().findFirst().map(this::begin), loop);
    }

    /** If this is never written, the message is delivered again. */
    void settle(Message message, Outcome outcome) {
        if (outcome instanceof Outcome.Later later) {
            LOG.debug("message {}: not yet: {}", message.id(), Printable.escape(later.reason()));
        }
        Stages.whenDone(store.write(sql -> lanes.settle(sql, message, outcome)), done -> {}, this::complain);
    }

    void release(Lanes.Lease lease, int failures, Optional<Outcome.Later> halt, Duration rest) {
        boolean failed = halt.filter(later -> later.pause().isEmpty()).isPresent();
        Duration wait = halt.map(
                        later -> later.pause().orElseGet(() -> lanes.rules().backOff(failures)))
                .orElse(rest);
        Runnable forget = () -> {
            held.remove(lease);
            busy = held.size();
            nudge();
        };
        Stages.whenDone(
                store.write(sql -> lanes.release(
                        sql,
                        lease,
                        halt.isEmpty() && rest.isZero() ? 0 : Math.max(1, failures + (failed ? 1 : 0)),
                        wait)),
                done -> loop.execute(forget),
                failure -> {
                    complain(failure);
                    loop.execute(forget);
                });
    }

    private void poll() {
        if (!stopped) {
            nudge();
            loop.schedule(POLL, this::poll);
        }
    }

    private void renew() {
        List<Lanes.Lease> leases = List.copyOf(held);
        if (!leases.isEmpty()) {
            Stages.whenDone(store.write(sql -> lanes.renew(sql, leases)), done -> {}, this::complain);
        }
        loop.schedule(lanes.rules().lease().dividedBy(3), this::renew);
    }

    private void supply(String name, Outlet outlet) {
        int room = Math.min(
                MOST_AT_ONCE,
                outlet.capacity()
                        - (int) held.stream()
                                .filter(lease -> lease.outlet().equals(name))
                                .count());
        if (stopped || room <= 0 || !claiming.add(name)) {
            return;
        }
        // Looking takes no lock and does not hold up the writer, and most of the time there is nothing.
        CompletableFuture<List<Lanes.Lease>> claim = store.read(sql -> lanes.hasWork(sql, name))
                .thenCompose(due -> !due
                        ? CompletableFuture.completedFuture(List.of())
                        : store.write(sql -> lanes.claim(sql, name, room, BATCH)));
        Stages.whenDone(
                claim,
                leases -> loop.execute(() -> {
                    claiming.remove(name);
                    leases.stream()
                            .map(this::begin)
                            .toList()
                            .forEach(run -> run.current().ifPresentOrElse(first -> outlet.deliver(run), run::finish));
                    if (!leases.isEmpty()) {
                        nudge();
                    }
                }),
                failure -> loop.schedule(POLL, () -> {
                    claiming.remove(name);
                    complain(failure);
                }));
    }

    private Run begin(Lanes.Lease lease) {
        held.add(lease);
        busy = held.size();
        return new Run(this, lease);
    }

    private synchronized void complain(Throwable failure) {
        if (!stopped && loop.now().compareTo(nextComplaint) >= 0) {
            nextComplaint = loop.now().plusSeconds(10);
            LOG.warn("messages wait, since the database failed: {}", Stages.explain(failure));
        }
    }
}
