package org.tipring.transport.gateway;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Printable;
import org.tipring.gateway.Link;
import org.tipring.gateway.LinkEvent;
import org.tipring.gateway.Pdu;
import org.tipring.gateway.sgip.RouteList;
import org.tipring.gateway.sgip.RouteTable;
import org.tipring.transport.DataCall;
import org.tipring.transport.Driver;
import org.tipring.transport.Release;
import org.tipring.transport.Stages;
import org.tipring.transport.Workers;

/** Runs a {@link Link} on a call. Any thread may use it. */
public final class GatewayConnection<P extends Pdu> implements DataCall.Listener {
    /** Reading stops while this many requests are unanswered, so TCP holds the sender back. */
    private static final int MAX_UNANSWERED = 1024;

    private static final Logger LOG = LoggerFactory.getLogger(GatewayConnection.class);

    /** Answers requests, which it is given in order on the call's thread. A failure ends the connection. */
    public interface Server<P> {
        CompletionStage<P> serve(P request);

        default void stray(P response) {}
    }

    private record Asked<P>(List<P> instalments, CompletableFuture<List<P>> result) {}

    private final Map<Object, Asked<P>> asked = new HashMap<>();
    private final CompletableFuture<GatewayConnection<P>> opened = new CompletableFuture<>();
    private final CompletableFuture<Release> ended = new CompletableFuture<>();
    private final String protocol;
    private final DataCall call;
    private final Link<P> link;
    private final Server<P> server;
    private final Driver<Bytes, LinkEvent<P>> driver;
    private ByteWriter output = new ByteWriter();
    private int unanswered;
    private boolean closing;

    /** Nothing happens until {@link #start}. The protocol's name is for the log. */
    public GatewayConnection(String protocol, DataCall call, Link<P> link, Server<P> server) {
        this.protocol = protocol;
        this.call = call;
        this.link = link;
        this.server = server;
        driver = new Driver<>(call, link, this::write, this::take);
    }

    /** Answers or places the call, and returns this. */
    public GatewayConnection<P> start() {
        call.loop().execute(() -> {
            call.onEnd(this::end);
            call.connect(this);
        });
        return this;
    }

    /** Completes with the login, and fails if the connection ends first. */
    public CompletableFuture<GatewayConnection<P>> opened() {
        return opened;
    }

    public CompletableFuture<Release> ended() {
        return ended;
    }

    /** Fails with an {@link IOException} if no answer will come, and otherwise if the request cannot be encoded. */
    public CompletableFuture<P> request(P pdu) {
        return requestAll(pdu).thenApply(instalments -> instalments.get(0));
    }

    /** As {@link #request}, for an answer that comes in instalments. */
    public CompletableFuture<List<P>> requestAll(P pdu) {
        CompletableFuture<List<P>> result = new CompletableFuture<>();
        try {
            pdu.encode();
        } catch (IllegalArgumentException unfit) {
            return CompletableFuture.failedFuture(unfit);
        }
        call.loop().execute(() -> {
            if (call.isOver()
                    || closing
                    || asked.putIfAbsent(pdu.key(), new Asked<>(new ArrayList<>(), result)) != null) {
                result.completeExceptionally(
                        new IOException(call.isOver() || closing ? "the link is down" : "that request is under way"));
                return;
            }
            try {
                if (call.isAnswered()) {
                    driver.apply(now -> link.request(pdu, now));
                } else {
                    link.enqueue(pdu);
                }
            } catch (IllegalStateException full) {
                asked.remove(pdu.key());
                result.completeExceptionally(new IOException(full.getMessage(), full));
            }
        });
        return result;
    }

    /** Sends a response beside the one that the server returns: an earlier instalment, or a later packet of a chart. */
    public void respond(P pdu) {
        call.execute(() -> driver.apply(now -> link.respond(pdu, now)));
    }

    /** Takes leave. */
    public void leave() {
        call.execute(() -> {
            if (call.isAnswered()) {
                driver.apply(link::leave);
            } else {
                call.hangUp(Release.Cause.CANCELLED.because("this end left"));
            }
        });
    }

    /** Takes leave, and waits a moment for the answer. Never use it on a loop. */
    public void close() {
        leave();
        Workers.waitUntil(ended::isDone, Duration.ofSeconds(1));
        call.hangUp(Release.Cause.SHUTDOWN.because("this end left"));
    }

    @Override
    public void connected() {
        driver.apply(link::start);
    }

    @Override
    public void received(Bytes data) {
        driver.apply(now -> link.receive(data, now));
    }

    private void take(LinkEvent<P> event) {
        if (event instanceof LinkEvent.Request<P> request) {
            serve(request.pdu());
        } else if (event instanceof LinkEvent.Response<P> response) {
            answer(response);
        } else if (event instanceof LinkEvent.Stray<P> stray) {
            server.stray(stray.pdu());
        } else if (event instanceof LinkEvent.Unanswered<P> late) {
            Optional.ofNullable(asked.remove(late.request().key()))
                    .ifPresent(waiting ->
                            waiting.result().completeExceptionally(new IOException("no answer came in time")));
        } else if (event instanceof LinkEvent.Opened<P> open) {
            if (!open.warning().isEmpty()) {
                LOG.warn("{} {}: {}", protocol, call.info().remote(), open.warning());
            }
            flush();
            opened.complete(this);
        } else if (event instanceof LinkEvent.Closed<P> closed) {
            closing = true;
            flush();
            call.finish((closed.fault() ? Release.Cause.FAULT : Release.Cause.NORMAL).because(closed.reason()));
        }
    }

    private void serve(P request) {
        if (++unanswered == MAX_UNANSWERED) {
            call.holdInput(true);
        }
        call.await(
                server.serve(request),
                response -> {
                    if (unanswered-- == MAX_UNANSWERED) {
                        call.holdInput(false);
                    }
                    driver.apply(now -> link.respond(response, now));
                },
                failure -> call.hangUp(
                        Release.Cause.FAULT.because(request.name() + " failed: " + Stages.explain(failure))));
    }

    private void answer(LinkEvent.Response<P> response) {
        Asked<P> waiting = asked.get(response.request().key());
        if (waiting == null) {
            return;
        }
        waiting.instalments().add(response.pdu());
        if (waiting.instalments().size() > RouteTable.MAX_ROWS / RouteList.MOST + 1) {
            call.hangUp(Release.Cause.FAULT.because("an answer does not end"));
        } else if (response.last()) {
            asked.remove(response.request().key());
            waiting.result().complete(List.copyOf(waiting.instalments()));
        }
    }

    /** Whatever one turn of the loop has to say goes in one write. */
    private void write(Bytes pdu) {
        if (output.length() == 0) {
            call.execute(this::flush);
        }
        output.bytes(pdu);
        if (output.length() > DataCall.MAX_WAITING / 8) {
            flush();
        }
    }

    private void flush() {
        if (output.length() > 0) {
            Bytes all = output.toBytes();
            output = new ByteWriter();
            call.send(all);
        }
    }

    private void end(Release why) {
        if (why.cause() == Release.Cause.FAULT) {
            LOG.warn("{} {}: closed: {}", protocol, call.info().remote(), Printable.escape(why.reason()));
        }
        IOException lost = new IOException(why.reason());
        ended.complete(why);
        opened.completeExceptionally(lost);
        List.copyOf(asked.values()).forEach(waiting -> waiting.result().completeExceptionally(lost));
        asked.clear();
    }
}
