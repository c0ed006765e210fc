package org.tipring.transport;

import java.io.IOException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes the result of work that was done elsewhere. */
public final class Stages {
    private static final Logger LOG = LoggerFactory.getLogger(Stages.class);

    private Stages() {}

    /** Runs one of the two on whichever thread finishes the work. A failure is given without its wrappers. */
    @SuppressWarnings("FutureReturnValueIgnored") // Its only failure is the one that is logged here.
    public static <T> void whenDone(CompletionStage<T> work, Consumer<T> then, Consumer<Throwable> otherwise) {
        work.whenComplete((result, failure) -> {
            try {
                if (failure == null) {
                    then.accept(result);
                } else {
                    otherwise.accept(unwrap(failure));
                }
            } catch (RuntimeException fault) {
                LOG.error("internal error", fault);
            }
        });
    }

    /** Blocks for a result. Never use it on a loop. A caller's mistake is thrown as it is. */
    public static <T> T await(CompletableFuture<T> result, Duration limit) throws IOException {
        try {
            return result.get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", interrupted);
        } catch (ExecutionException | TimeoutException failure) {
            if (failure.getCause() instanceof IllegalArgumentException mistake) {
                throw mistake;
            }
            throw new IOException(explain(failure), failure);
        }
    }

    /** Returns the innermost cause in a few words. */
    public static String explain(Throwable failure) {
        Throwable root = failure;
        for (int depth = 0; depth < 16 && root.getCause() != null; depth++) {
            root = root.getCause();
        }
        if (root instanceof UnknownHostException) {
            return "unknown host " + root.getMessage();
        }
        if (root instanceof TimeoutException) {
            return "no answer in time";
        }
        return Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName());
    }

    private static Throwable unwrap(Throwable failure) {
        return failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
    }
}
