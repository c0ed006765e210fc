package org.tipring.transport.gateway;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Backoff;
import org.tipring.gateway.sgip.Result;
import org.tipring.gateway.sgip.Sequence;
import org.tipring.gateway.sgip.SgipLink;
import org.tipring.gateway.sgip.SgipPdu;
import org.tipring.transport.Framing;
import org.tipring.transport.Loop;
import org.tipring.transport.Stages;
import org.tipring.transport.socket.Remote;

/** The way to an SGIP server. It connects when there is something to send, since idle connections are closed. */
public final class SgipDialler implements AutoCloseable {
    private final Backoff backoff = Backoff.forLinks();
    private final Loop loop;
    private final InetSocketAddress server;
    private final Supplier<SgipLink> links;
    private final GatewayConnection.Server<SgipPdu> answerer;
    private @Nullable GatewayConnection<SgipPdu> connection;
    private Duration restUntil = Duration.ZERO;
    private String problem = "";
    private boolean closed;

    /** {@code answerer} takes what a server sends down this connection, which the text does not provide for. */
    public SgipDialler(
            Loop loop, InetSocketAddress server, Supplier<SgipLink> links, GatewayConnection.Server<SgipPdu> answerer) {
        this.loop = loop;
        this.server = server;
        this.links = links;
        this.answerer = answerer;
    }

    /** As the constructor, refusing whatever the server sends. */
    public SgipDialler(Loop loop, InetSocketAddress server, Supplier<SgipLink> links) {
        this(loop, server, links, request -> CompletableFuture.completedFuture(request.reply(Result.BAD_COMMAND)));
    }

    /** Returns a node's sequence numbers. The counter has its top bit set, which leaves the others for stored messages. */
    public static Supplier<Sequence> sequences(long node) {
        AtomicInteger counter = new AtomicInteger(ThreadLocalRandom.current().nextInt());
        return () -> Sequence.of(node, Instant.now(), counter.incrementAndGet() | Integer.MIN_VALUE);
    }

    /** Returns the connection, making one if there is none. */
    public synchronized GatewayConnection<SgipPdu> connection() {
        if (connection != null && (closed || !connection.ended().isDone())) {
            return connection;
        }
        GatewayConnection<SgipPdu> fresh =
                new GatewayConnection<>("sgip", Remote.tcp(server).call(loop, Framing.RAW), links.get(), answerer);
        Stages.whenDone(fresh.opened(), open -> note(""), failure -> note(Stages.explain(failure)));
        connection = fresh.start();
        return fresh;
    }

    public CompletableFuture<SgipPdu> send(SgipPdu request) {
        return connection().request(request);
    }

    /** Tells whether it is worth trying, which it is not for a while after a failure. */
    public synchronized boolean isReady() {
        return !closed && loop.now().compareTo(restUntil) >= 0;
    }

    public synchronized boolean isBound() {
        return connection != null
                && connection.opened().isDone()
                && !connection.ended().isDone();
    }

    /** Returns why the last try failed; empty if it did not. */
    public synchronized String problem() {
        return problem;
    }

    /** Unbinds, without waiting. */
    @Override
    public synchronized void close() {
        closed = true;
        if (connection != null) {
            connection.leave();
        }
    }

    private synchronized void note(String failure) {
        problem = failure;
        if (failure.isEmpty()) {
            backoff.reset();
        } else {
            restUntil = loop.now().plus(backoff.next());
        }
    }
}
