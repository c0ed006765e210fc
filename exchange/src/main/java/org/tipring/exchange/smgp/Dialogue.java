package org.tipring.exchange.smgp;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.tipring.gateway.smgp.content.Envelope;
import org.tipring.gateway.smgp.content.Question;
import org.tipring.gateway.smgp.terminal.View;
import org.tipring.transport.Ids;

/** One user's visit to a provider. What comes waits here until the user fetches it, and only then counts as delivered. */
abstract sealed class Dialogue permits MenuDialogue, TransactionDialogue {
    private static final int MAX_WAITING = 64;

    private record Waiting(View view, Runnable shown) {}

    final String id = Ids.next();
    final String number;
    final String provider;
    final Peer peer;
    private final BlockingQueue<Waiting> views = new ArrayBlockingQueue<>(MAX_WAITING);
    private volatile Instant used = Instant.now();
    private volatile boolean ended;

    Dialogue(String number, String provider, Peer peer) {
        this.number = number;
        this.provider = provider;
        this.peer = peer;
    }

    /** Throws {@link IllegalArgumentException} if the entries do not answer what was asked. */
    abstract void answer(List<String> entries);

    /** Takes an envelope that the provider has submitted for this user. */
    abstract void receive(Envelope envelope, Runnable shown);

    /** Says that the user has gone. */
    void leave() {
        ended = true;
    }

    final boolean isOver() {
        return ended;
    }

    final Instant used() {
        return used;
    }

    /** Returns what has come, waiting a while for the first of it. */
    final List<View> fetch(Duration patience) throws InterruptedException {
        used = Instant.now();
        List<View> fetched = new ArrayList<>();
        for (Waiting next = views.poll(ended ? 0 : patience.toMillis(), TimeUnit.MILLISECONDS);
                next != null;
                next = views.poll()) {
            next.shown().run();
            fetched.add(next.view());
            ended |= next.view().isEnd();
        }
        return fetched;
    }

    /** What there is no room for is never shown, so goods among it go later as messages. */
    final void show(View view, Runnable shown) {
        views.offer(new Waiting(view, shown));
    }

    /** There are no retries within a dialogue (clause 4.5.3). */
    final void fail(String why) {
        show(
                new View(
                        "The provider did not answer: " + why + ".",
                        Optional.of(new Question.End()),
                        Optional.empty(),
                        List.of(),
                        0),
                () -> {});
    }
}
