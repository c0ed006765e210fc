package org.tipring.exchange.store;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import org.jdbi.v3.core.ConnectionException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.tipring.transport.Workers;

/**
 * The one thread that writes. Whatever has come while the last commit was waiting for the disk goes into the next, so
 * the rate of writes is not bound by the rate of syncs.
 */
final class GroupCommit implements AutoCloseable {
    private static final int MAX_WAITING = 20_000;
    private static final int MAX_GROUP = 1000;
    private static final int MOST_TRIES = 3;

    private record Job<T>(Store.Work<T> work, CompletableFuture<T> result) {
        /** Returns what to do once the commit has succeeded. */
        Runnable run(Handle sql) {
            T value = work.run(sql);
            return () -> result.complete(value);
        }
    }

    private final BlockingQueue<Job<?>> waiting = new ArrayBlockingQueue<>(MAX_WAITING);
    private final ExecutorService thread = Workers.pool("store-write", 1, 1);
    private final Jdbi jdbi;
    private volatile boolean closed;

    GroupCommit(Jdbi jdbi) {
        this.jdbi = jdbi;
        thread.execute(this::serve);
    }

    <T> CompletableFuture<T> add(Store.Work<T> work) {
        Job<T> job = new Job<>(work, new CompletableFuture<>());
        if (closed || !waiting.offer(job)) {
            job.result()
                    .completeExceptionally(
                            new IOException(closed ? "the database is closed" : "the database is too far behind"));
        }
        return job.result();
    }

    @Override
    public void close() {
        closed = true;
        Workers.drain(thread, Duration.ofSeconds(10));
        waiting.forEach(job -> job.result().completeExceptionally(new IOException("the database is closed")));
    }

    private void serve() {
        try {
            while (!closed || !waiting.isEmpty()) {
                Job<?> first = waiting.poll(100, TimeUnit.MILLISECONDS);
                if (first != null) {
                    List<Job<?>> group = new ArrayList<>(List.of(first));
                    waiting.drainTo(group, MAX_GROUP - 1);
                    commit(group, 1);
                }
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    /** Two exchanges can lock the same rows in opposite orders, and PostgreSQL then fails one of them. */
    private static boolean isDeadlock(RuntimeException failure) {
        return failure.getCause() instanceof SQLException cause && "40P01".equals(cause.getSQLState());
    }

    private void commit(List<Job<?>> group, int tries) {
        List<Runnable> completions;
        try {
            completions = jdbi.inTransaction(
                    sql -> group.stream().map(job -> job.run(sql)).toList());
        } catch (RuntimeException failure) {
            if (group.size() == 1 && tries < MOST_TRIES && isDeadlock(failure)) {
                commit(group, tries + 1);
            } else if (group.size() == 1 || failure instanceof ConnectionException) {
                group.forEach(job -> job.result().completeExceptionally(failure));
            } else {
                // One bad job must not take the others with it.
                commit(group.subList(0, group.size() / 2), 1);
                commit(group.subList(group.size() / 2, group.size()), 1);
            }
            return;
        }
        completions.forEach(Runnable::run);
    }
}
