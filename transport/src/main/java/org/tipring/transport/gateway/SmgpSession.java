package org.tipring.transport.gateway;

import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import org.tipring.gateway.Timers;
import org.tipring.gateway.smgp.Acknowledgement;
import org.tipring.gateway.smgp.Dialect;
import org.tipring.gateway.smgp.Login;
import org.tipring.gateway.smgp.MessageId;
import org.tipring.gateway.smgp.Query;
import org.tipring.gateway.smgp.QueryResponse;
import org.tipring.gateway.smgp.SmgpBody;
import org.tipring.gateway.smgp.SmgpLink;
import org.tipring.gateway.smgp.SmgpPdu;
import org.tipring.gateway.smgp.Trailer;
import org.tipring.gateway.smgp.Transaction;
import org.tipring.gateway.smgp.TransactionResponse;
import org.tipring.transport.DataCall;
import org.tipring.transport.Framing;
import org.tipring.transport.Loop;
import org.tipring.transport.access.Credentials;
import org.tipring.transport.socket.Remote;

/** An SMGP connection, and the link that numbers its requests. */
public record SmgpSession(SmgpLink link, GatewayConnection<SmgpPdu> connection) {
    /** Returns one that has yet to be started. */
    public static SmgpSession on(DataCall call, SmgpLink link, GatewayConnection.Server<SmgpPdu> server) {
        return new SmgpSession(link, new GatewayConnection<>("smgp", call, link, server));
    }

    /** Connects and logs in, to send and to receive. */
    public static SmgpSession dial(
            Loop loop,
            InetSocketAddress gateway,
            Credentials account,
            Dialect dialect,
            Timers timers,
            GatewayConnection.Server<SmgpPdu> server) {
        String secret = account.password().text();
        SmgpSession session = on(
                Remote.tcp(gateway).call(loop, Framing.RAW),
                SmgpLink.provider(
                        timers, dialect, Login.of(account.user(), secret, Login.BOTH, Instant.now(), dialect), secret),
                server);
        session.connection.start();
        return session;
    }

    /** Returns the response that refuses a request, in the form that its command has. */
    public static SmgpPdu refusal(SmgpPdu request, int status) {
        if (request.body() instanceof Transaction transaction) {
            return request.reply(TransactionResponse.refusing(transaction, status));
        }
        QueryResponse.Counts none = new QueryResponse.Counts(0, 0, 0);
        return request.reply(
                request.body() instanceof Query query
                        ? new QueryResponse(query, 0, 0, none, none, Trailer.RESERVE)
                        : new Acknowledgement(MessageId.NONE, status));
    }

    public CompletableFuture<SmgpBody> ask(SmgpBody request) {
        return connection.request(link.number(request)).thenApply(SmgpPdu::body);
    }
}
