package org.tipring.exchange.messages;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.tipring.transport.Stages;

/** A way out of the centre. */
public interface Outlet {
    /** Returns how many recipients it can serve at once; 0 while it is down. */
    int capacity();

    /** Starts on one recipient's messages, without blocking. It must {@linkplain Run#finish finish} the run in the end. */
    void deliver(Run run);

    /** Delivers one message at a time. */
    interface Courier {
        CompletionStage<Outcome> send(Message message);
    }

    /** Sends a run's messages in turn, until one has to wait. */
    static void inTurn(Run run, Courier courier) {
        run.current()
                .ifPresentOrElse(
                        message -> Stages.whenDone(
                                CompletableFuture.completedFuture(message).thenCompose(courier::send),
                                outcome -> {
                                    run.settle(outcome);
                                    inTurn(run, courier);
                                },
                                failure -> {
                                    // A message that the outlet cannot write will be no better later.
                                    run.settle(
                                            failure instanceof IllegalArgumentException
                                                    ? Outcome.failed(Statuses.INCOMPATIBLE, Stages.explain(failure))
                                                    : Outcome.later(
                                                            Statuses.NO_RESPONSE,
                                                            Stages.explain(failure),
                                                            message.partsDone()));
                                    run.finish();
                                }),
                        run::finish);
    }
}
