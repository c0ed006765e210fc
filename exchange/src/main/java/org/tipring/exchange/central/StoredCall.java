package org.tipring.exchange.central;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.tipring.exchange.gauge.PlqCall;
import org.tipring.telemetry.plq.central.CentralEvent;
import org.tipring.telemetry.plq.link.Ending;
import org.tipring.telemetry.plq.link.PlqSession;
import org.tipring.transport.DataCall;
import org.tipring.transport.Release;

/**
 * Runs a session over a call, and stores what it reports. Nothing more is sent until that is on disk, so a station is
 * never told that something has arrived which a crash could still lose.
 */
final class StoredCall {
    /** Ringing, and then the modems' training. */
    private static final Duration TIME_TO_ANSWER = Duration.ofSeconds(75);

    private final DataCall call;
    private final Function<CentralEvent, CompletableFuture<?>> keeper;
    private final CompletableFuture<Ending> ending = new CompletableFuture<>();
    private CompletableFuture<?> stored = CompletableFuture.completedFuture(true);
    private CompletableFuture<?> sent = stored;

    private StoredCall(DataCall call, Function<CentralEvent, CompletableFuture<?>> keeper) {
        this.call = call;
        this.keeper = keeper;
    }

    /** Places or answers the call. It completes when the call is over and all is stored, and fails if that could not be. */
    static CompletableFuture<Ending> hold(
            DataCall call, PlqSession<CentralEvent> session, Function<CentralEvent, CompletableFuture<?>> keeper) {
        StoredCall held = new StoredCall(call, keeper);
        CompletableFuture<Release> over = new CompletableFuture<>();
        call.loop().execute(() -> {
            call.onAnswer(
                    call.schedule(TIME_TO_ANSWER, () -> call.hangUp(Release.Cause.NO_ANSWER.because("no answer")))
                            ::cancel);
            PlqCall.run(call, session, held::handle, held::whenStored);
            call.onEnd(over::complete);
        });
        return over.thenCompose(why -> held.stored).thenCompose(done -> held.ending);
    }

    private void handle(CentralEvent event) {
        if (event instanceof CentralEvent.Ended ended) {
            ending.complete(ended.ending());
        } else {
            // After one failure nothing later is stored, or the gap would not be fetched again.
            stored = stored.thenCompose(done -> keeper.apply(event));
        }
    }

    /** A step's output comes before its events, so it first goes round the loop. The order of asking is kept. */
    private void whenStored(Runnable then) {
        call.execute(() -> {
            sent = CompletableFuture.allOf(sent, stored).thenRun(() -> call.execute(then));
            call.await(sent, done -> {}, failure -> call.hangUp(Release.Cause.FAULT.because("the database failed")));
        });
    }
}
