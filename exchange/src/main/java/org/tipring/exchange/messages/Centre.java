package org.tipring.exchange.messages;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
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
    private static final Duration SWEEP_EVERY = Duration.ofSeconds(1);
    private static final Duration COUNT_EVERY = Duration.ofSeconds(20);
    private static final Logger LOG = LoggerFactory.getLogger(Centre.class);

    private final Recent<String, RateLimit> limits = new Recent<>(10_000);
    private final AtomicLong queued = new AtomicLong();
    private final Rules rules;
    private final Store store;
    private final Loop loop;
    private final Rows rows;
    private final Intake intake;
    private final Commands commands;
    private final Lanes lanes;
    private final Sweeper sweeper;
    private final Dispatcher dispatcher;
    private volatile boolean closed;

    /** {@code ended} is told of each message once its end is on disk. Nothing is delivered until {@link #start}. */
    public Centre(Rules rules, Store store, String node, Loop loop, Consumer<Message> ended) throws IOException {
        this.rules = rules;
        this.store = store;
        this.loop = loop;
        rows = new Rows(store.isPostgres());
        Endings endings = new Endings(rules, rows, ended.andThen(Centre::log));
        intake = new Intake(rules, rows, endings);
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
                                new Outcome.Final(Status.DELIVERED, "kept in the inbox", List.of())));
            }
        });
    }

    public void attach(String name, Outlet outlet) {
        dispatcher.attach(name, outlet);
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
        List<Offer> normal;
        try {
            normal = offers.stream().map(this::admit).toList();
        } catch (Refusal refusal) {
            return CompletableFuture.failedFuture(refusal);
        }
        return change(sql ->
                        normal.stream().map(offer -> intake.accept(sql, offer)).toList())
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

    /** Notes the id that a provider gave to a part of a message, before its outcome is settled. */
    public CompletableFuture<Boolean> expectReceipt(String outlet, String remote, Message message) {
        return store.write(sql -> lanes.receipts().expect(sql, outlet, remote, message.id()));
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

    private Offer admit(Offer offer) {
        if (queued.get() >= rules.maxQueued()) {
            throw new Refusal(Refusal.Reason.UNAVAILABLE, "the queue is full");
        }
        if (!limit(offer.origin()).tryTake()) {
            throw new Refusal(Refusal.Reason.THROTTLED, "the account is sending too fast");
        }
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
                    offer.terms());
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
        LOG.atLevel(failed ? org.slf4j.event.Level.WARN : org.slf4j.event.Level.DEBUG)
                .log(
                        "message {}: {} by {} to {}{}",
                        message.id(),
                        Json.word(message.state()),
                        message.outlet(),
                        Printable.escape(message.to().toString()),
                        failed ? ": " + message.reason() : "");
    }
}
