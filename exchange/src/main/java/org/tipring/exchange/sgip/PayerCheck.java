package org.tipring.exchange.sgip;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.tipring.gateway.Timers;
import org.tipring.gateway.sgip.CheckUser;
import org.tipring.gateway.sgip.Result;
import org.tipring.gateway.sgip.Sequence;
import org.tipring.gateway.sgip.SgipLink;
import org.tipring.gateway.sgip.SgipPdu;
import org.tipring.gateway.sgip.UserStatus;
import org.tipring.transport.DataCall;
import org.tipring.transport.Framing;
import org.tipring.transport.Network;
import org.tipring.transport.Release;
import org.tipring.transport.gateway.GatewayConnection;
import org.tipring.transport.socket.Remote;

/** Asks the billing centre about a payer, on a connection for each question (clause 3.6.3). */
final class PayerCheck {
    private final Semaphore room = new Semaphore(64);
    private final Remotely centre;
    private final Network network;
    private final Supplier<Sequence> sequences;

    PayerCheck(Remotely centre, Network network, Supplier<Sequence> sequences) {
        this.centre = centre;
        this.network = network;
        this.sequences = sequences;
    }

    /** Fails if the centre cannot be asked, so that the provider tries again. */
    CompletableFuture<UserStatus> check(String user) {
        if (!room.tryAcquire()) {
            return CompletableFuture.failedFuture(new IOException("too many payers are being checked"));
        }
        DataCall call = Remote.tcp(centre.server()).call(network.nextLoop(), Framing.RAW);
        CheckUser question =
                new CheckUser(centre.login().user(), centre.login().password().text(), user);
        return new GatewayConnection<>(
                        "sgip",
                        call,
                        SgipLink.client(Timers.SGIP, sequences, Optional.empty()),
                        request -> CompletableFuture.completedFuture(request.reply(Result.BAD_COMMAND)))
                .start()
                .opened()
                .thenCompose(connection -> connection.request(SgipPdu.of(sequences.get(), question)))
                .whenComplete((response, failure) -> {
                    room.release();
                    call.hangUp(Release.Cause.NORMAL.because("it has answered"));
                })
                .thenApply(response -> (UserStatus) response.body());
    }
}
