package org.tipring.exchange.links;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.tipring.exchange.messages.Outcome;
import org.tipring.exchange.messages.RateLimit;
import org.tipring.exchange.messages.Statuses;
import org.tipring.transport.Loop;
import org.tipring.transport.Stages;

/** Sends the parts of a message. */
public final class Parts {
    /** The wait when a link is lost or the far end is busy, neither of which is the message's fault. */
    public static final Duration PAUSE = Duration.ofSeconds(1);

    /** Sends one part, and completes with nothing if it was taken. An {@link IOException} means that the link failed. */
    public interface Sender {
        CompletionStage<Optional<Outcome>> send(int index);
    }

    private Parts() {}

    /**
     * Goes on from the parts that an earlier attempt got through. They go together, since SMSGate answers none of a long
     * message's parts until it has them all. The outcome is that of the first that is not taken.
     */
    public static CompletableFuture<Outcome> send(int done, int count, Sender sender, Outcome success) {
        CompletableFuture<Optional<Outcome>> end = CompletableFuture.completedFuture(Optional.empty());
        for (int index = done; index < count; index++) {
            end = end.thenCombine(send(index, sender), (earlier, later) -> earlier.or(() -> later));
        }
        return end.thenApply(refused -> refused.orElse(success));
    }

    private static CompletableFuture<Optional<Outcome>> send(int index, Sender sender) {
        return CompletableFuture.completedFuture(index)
                .thenCompose(sender::send)
                .exceptionally(failure -> Optional.of(
                        failure.getCause() instanceof IllegalArgumentException
                                ? Outcome.failed(Statuses.INCOMPATIBLE, Stages.explain(failure))
                                : new Outcome.Later(
                                        Statuses.NO_RESPONSE, Stages.explain(failure), index, Optional.of(PAUSE))));
    }

    /** Completes when a rate limit lets the next part go. */
    public static CompletableFuture<Boolean> turn(RateLimit rate, Loop loop) {
        CompletableFuture<Boolean> turn = new CompletableFuture<>();
        loop.schedule(rate.reserve(), () -> turn.complete(true));
        return turn;
    }
}
