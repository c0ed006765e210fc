package org.tipring.exchange.messages;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;
import org.tipring.core.Printable;
import org.tipring.exchange.store.Store;
import org.tipring.exchange.web.Json;
import org.tipring.sms.Address;
import org.tipring.sms.message.Party;
import org.tipring.sms.tpdu.Command;
import org.tipring.sms.tpdu.Status;
import org.tipring.transport.Loop;
import org.tipring.transport.Stages;
import org.tipring.transport.access.Recent;

/** The message centre. Any thread may use it. A result that fails is explained by {@link Refusal#of}. */
public final class Centre implements AutoCloseable {
    /** The reason of a message that a user has read in a provider's menus. */
    public static final String SHOWN = "shown on the terminal";

    private static final Duration SWEEP_EVERY = Duration.ofSeconds(1);
    private static final Duration COUNT_EVERY = Duration.ofSeconds(20);
    private static final Logger LOG = LoggerFactory.getLogger(Centre.class);

    private final Recent<String, RateLimit> limits = new Recent<>(10_000);
    private final AtomicLong queued = new AtomicLong();
    private final Rules rules;
    private final Store store;
    private final Loop loop;
    private final Rows rows;
    private final Endings endings;
    private final Intake intake;
    private final Commands commands;
    private final Lanes lanes;
    private final Sweeper sweeper;
    private final Dispatcher dispatcher;
    private volatile Directory directory = offer -> Optional.empty();
    private volatile boolean closed;

    /** {@code ended} is told of each message once its end is on disk. Nothing is delivered until {@link #start}. */
    public Centre(Rules rules, Store store, String node, Loop loop, Consumer<Message> ended) throws IOException {
        this.rules = rules;
        this.store = store;
        this.loop = loop;
        rows = new Rows(store.isPostgres());
        endings = new Endings(rules, rows, ended.andThen(Centre::log));
        intake = new Intake(rules, rows, endings, offer -> directory.outletFor(offer));
        commands = new Commands(rules, rows, endings);
        lanes = new Lanes(rules, rows, endings, new Receipts(rows, endings), node);
        sweeper = new Sweeper(rules, rows, intake, endings);
        dispatcher = new Dispatcher(store, lanes, loop);
        Store.await(store.write(lanes::recover));
        // Only what was scheduled waits in a lane for the inbox.
        attach(Rules.INBOX, new Outlet() {
            @Override
            public int capacity() {
                return 16;
            }

            @Override
            public void deliver(Run run) {
                Outlet.inTurn(
                        run,
                        message -> CompletableFuture.completedFuture(
                                new Outcome.Final(Status.DELIVERED, Rules.KEPT, List.of())));
            }
        });
    }

    public void attach(String name, Outlet outlet) {
        dispatcher.attach(name, outlet);
    }

    public void consult(Directory routes) {
        directory = routes;
    }

    /** Returns the outlet that the configuration gives a number. */
    public Optional<String> routeOf(String number) {
        return rules.routes().find(number);
    }

    public void start() {
        dispatcher.start();
        sweep();
        count();
    }

    public Numbering numbering() {
        return rules.numbering();
    }

    /** Completes once all of the offers are on disk; if it fails, none is. */
    public CompletableFuture<List<Accepted>> submit(List<Offer> offers) {
        return take(offers, intake::accept);
    }

    /** As {@link #submit}, for messages that have reached their end already. */
    public CompletableFuture<List<Accepted>> record(List<Offer> offers, Status status, String reason) {
        return take(offers, (sql, offer) -> intake.record(sql, offer, status, reason));
    }

    /** Says that a message that was waiting has reached its recipient another way. */
    public CompletableFuture<Boolean> shown(long id) {
        return change(sql -> {
            Optional<Message> waiting = rows.lock(sql, id).filter(message -> message.isWaiting(Instant.now()));
            waiting.ifPresent(message -> endings.finish(sql, message, Status.DELIVERED, SHOWN));
            return waiting.isPresent();
        });
    }

    public CompletableFuture<Message> findByToken(String origin, String token) {
        return store.read(sql ->
                rows
                        .select(sql, "id = (select message from tokens where token = ?)", Tokens.key(origin, token))
                        .stream()
                        .findFirst()
                        .orElseThrow(Commands::noSuchMessage));
    }

    private CompletableFuture<List<Accepted>> take(List<Offer> offers, BiFunction<Handle, Offer, Accepted> taker) {
        List<Offer> normal;
        try {
            offers.stream().limit(1).forEach(offer -> requireRoom(offer.origin(), offers.size()));
            normal = offers.stream().map(this::normalise).toList();
            normal.forEach(offer -> offer.payload().columns());
        } catch (Refusal refusal) {
            return CompletableFuture.failedFuture(refusal);
        }
        return change(sql ->
                        normal.stream().map(offer -> taker.apply(sql, offer)).toList())
                .thenApply(accepted -> {
                    queued.addAndGet(accepted.size());
                    return accepted;
                });
    }

    public CompletableFuture<Accepted> submit(Offer offer) {
        return submit(List.of(offer)).thenApply(accepted -> accepted.get(0));
    }

    public CompletableFuture<Boolean> obey(Party from, Command command) {
        return change(sql -> commands.obey(sql, numbering().normalise(from), command));
    }

    /** Takes an origin to which the message must belong; the operator gives none. */
    public CompletableFuture<Message> cancel(long id, Optional<String> origin) {
        return change(sql -> commands.cancel(sql, id, origin));
    }

    public CompletableFuture<Boolean> replace(long id, String origin, Payload payload, Terms terms) {
        return change(sql -> commands.replace(sql, id, origin, payload, terms));
    }

    public CompletableFuture<Message> find(long id, Optional<String> origin) {
        return store.read(sql -> rows.select(sql, "id = ?", id).stream()
                .filter(message -> origin.map(message.origin()::equals).orElse(true))
                .findFirst()
                .orElseThrow(Commands::noSuchMessage));
    }

    /** Returns messages, newest first, without the reports. */
    public CompletableFuture<List<Message>> list(Search search) {
        return store.read(sql -> search.run(sql, rows, numbering()));
    }

    /** How many messages and reports wait for one outlet. */
    public record Depth(String route, long queued) {}

    /** Returns the outlets for which anything waits. */
    public CompletableFuture<List<Depth>> depths() {
        return store.read(rows::depths);
    }

    /** Notes the id that a provider gave to a part of a message, before its outcome is settled. */
    public void expectReceipt(String outlet, String remote, Message message) {
        Stages.whenDone(
                store.write(sql -> lanes.receipts().expect(sql, outlet, remote, message.id())),
                noted -> {},
                failure -> LOG.warn(
                        "message {}: its receipt will not be recognised: {}", message.id(), Stages.explain(failure)));
    }

    /** Takes a provider's last word on a part, with the ways in which its id may have been meant. */
    public CompletableFuture<Boolean> receipt(String outlet, List<String> remotes, Status status, String reason) {
        return change(sql -> lanes.receipts().receive(sql, outlet, remotes, status, reason));
    }

    /** Returns a recipient's messages for an outlet that the recipient has come to; nothing if there are none, or they are in hand. */
    public CompletableFuture<Optional<Run>> collect(String outlet, Party to) {
        return dispatcher.claim(outlet, to);
    }

    /** Says that a recipient who could not be reached now can. */
    public void alert(String outlet, String number) {
        Stages.whenDone(
                change(sql -> lanes.wake(sql, outlet, number)),
                woken -> {},
                failure -> LOG.debug("no alert for {}", number, failure));
    }

    /** Says that an outlet has come up. */
    public void nudge() {
        dispatcher.nudge();
    }

    /** Returns how many messages are queued on all exchanges, give or take the last few seconds. */
    public long queued() {
        return queued.get();
    }

    @Override
    public void close() {
        closed = true;
        dispatcher.stop();
    }

    /** Several recipients go together or not at all, and then count against the time that follows. */
    private void requireRoom(Origin origin, int messages) {
        if (queued.get() >= rules.maxQueued()) {
            throw new Refusal(Refusal.Reason.UNAVAILABLE, "the queue is full");
        }
        if (!limit(origin).tryTake(messages)) {
            throw new Refusal(Refusal.Reason.THROTTLED, "the account is sending too fast");
        }
    }

    private Offer normalise(Offer offer) {
        try {
            Party to = new Party(
                    offer.to().address().type() == Address.Type.NATIONAL
                            ? offer.to().address()
                            : Numbering.recipient(offer.to().address().toString()),
                    offer.to().mailbox());
            return new Offer(
                    offer.origin(),
                    numbering().normalise(offer.from()),
                    numbering().normalise(to),
                    offer.payload(),
                    offer.reference(),
                    offer.reports(),
                    offer.terms(),
                    offer.label(),
                    offer.tariff());
        } catch (IllegalArgumentException tooLong) {
            throw new Refusal(Refusal.Reason.BAD_ADDRESS, String.valueOf(tooLong.getMessage()));
        }
    }

    private synchronized RateLimit limit(Origin origin) {
        String key = origin.name() + " " + origin.account();
        RateLimit limit = limits.get(key)
                .orElseGet(() -> new RateLimit(
                        rules.rates().getOrDefault(key, rules.rates().getOrDefault(origin.name(), 0.0))));
        limits.put(key, limit);
        return limit;
    }

    private <T> CompletableFuture<T> change(Store.Work<T> work) {
        return store.write(work).thenApply(result -> {
            dispatcher.nudge();
            return result;
        });
    }

    private void sweep() {
        if (!closed) {
            Stages.whenDone(
                    store.write(sweeper::sweep),
                    more -> loop.schedule(more ? Duration.ZERO : SWEEP_EVERY, this::sweep),
                    failure -> loop.schedule(SWEEP_EVERY, this::sweep));
        }
    }

    private void count() {
        if (!closed) {
            Stages.whenDone(
                    store.read(sql -> sql.select("select count(*) from messages where finished is null")
                            .mapTo(Long.class)
                            .one()),
                    queued::set,
                    failure -> LOG.debug("the queue was not counted", failure));
            loop.schedule(COUNT_EVERY, this::count);
        }
    }

    /** A message's text is never logged. */
    private static void log(Message message) {
        boolean failed = message.state() == State.FAILED || message.state() == State.EXPIRED;
        LOG.atLevel(failed ? Level.WARN : Level.DEBUG)
                .log(
                        "message {}: {} by {} to {}{}",
                        message.id(),
                        Json.word(message.state()),
                        message.outlet(),
                        Printable.escape(message.to().toString()),
                        failed ? ": " + message.reason() : "");
    }
}
