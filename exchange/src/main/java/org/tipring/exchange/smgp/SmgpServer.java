package org.tipring.exchange.smgp;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.exchange.links.Door;
import org.tipring.exchange.links.Pool;
import org.tipring.gateway.Timers;
import org.tipring.gateway.smgp.Login;
import org.tipring.gateway.smgp.Query;
import org.tipring.gateway.smgp.SmgpLink;
import org.tipring.gateway.smgp.SmgpPdu;
import org.tipring.gateway.smgp.SmgpStatus;
import org.tipring.gateway.smgp.Submit;
import org.tipring.gateway.smgp.TransactionResponse;
import org.tipring.transport.DataCall;
import org.tipring.transport.gateway.GatewayConnection;
import org.tipring.transport.gateway.SmgpSession;

/** Serves content providers, and gateways that forward to this one. */
final class SmgpServer {
    private static final Logger LOG = LoggerFactory.getLogger(SmgpServer.class);

    private final Door door = new Door();
    private final List<SmgpAccount> accounts;
    private final SmgpIntake intake;
    private final Totals totals;

    SmgpServer(List<SmgpAccount> accounts, SmgpIntake intake, Totals totals) {
        this.accounts = accounts;
        this.intake = intake;
        this.totals = totals;
    }

    void accept(DataCall call, boolean extended) {
        new Client(call, extended).session.connection().start();
    }

    private final class Client implements GatewayConnection.Server<SmgpPdu> {
        private final DataCall call;
        private final boolean extended;
        private final SmgpSession session;
        private @Nullable SmgpAccount account;
        private boolean sends;

        Client(DataCall call, boolean extended) {
            this.call = call;
            this.extended = extended;
            // The account's window is kept by the dispatcher.
            Timers timers = extended ? Timers.EXTENDED_SMGP : Timers.SMGP.withWindow(1000);
            session = SmgpSession.on(call, SmgpLink.gateway(timers, this::admit), this);
        }

        private SmgpLink.Admission admit(Login login) {
            Optional<SmgpAccount> named = accounts.stream()
                    .filter(known -> known.settings.pass().credentials().user().equals(login.client()))
                    .filter(known -> !extended || known.settings.transactions())
                    .findFirst();
            Optional<String> refusal = door.refusal(
                    Door.source(call),
                    named.map(known -> known.settings.pass()),
                    secret -> login.proves(secret.text()));
            if (refusal.isPresent() || login.mode() > Login.BOTH) {
                return new SmgpLink.Admission.Refused(
                        SmgpStatus.BAD_LOGIN, refusal.orElse("there is no such LoginMode"));
            }
            SmgpAccount admitted = named.orElseThrow();
            Pool<SmgpSession> pool = extended ? admitted.extended : admitted.base;
            if (!pool.admit(call, admitted.settings.pass().connections())) {
                return new SmgpLink.Admission.Refused(
                        SmgpStatus.TOO_MANY_CONNECTIONS, admitted.style().name() + " has too many connections");
            }
            account = admitted;
            sends = login.mode() != Login.RECEIVE;
            if (login.mode() != Login.SEND) {
                pool.addReceiver(call, session);
                intake.centre().nudge();
            }
            LOG.info(
                    "smgp {}: {} logged in",
                    call.info().remote(),
                    admitted.style().name());
            return new SmgpLink.Admission.Admitted(
                    admitted.settings.pass().credentials().password().text(),
                    admitted.style().dialect());
        }

        @Override
        public CompletionStage<SmgpPdu> serve(SmgpPdu request) {
            SmgpAccount from = Objects.requireNonNull(account);
            Style style = from.style();
            if (request.body() instanceof Query query) {
                return totals.of(style.name(), query).thenApply(request::reply);
            }
            if (sends && request.body() instanceof Submit submit) {
                return intake.submit(style, true, submit, Optional.empty()).thenApply(request::reply);
            }
            return sends && style.gateway().isPresent()
                    ? intake.fromGateway(style, true, request)
                    : CompletableFuture.completedFuture(SmgpSession.refusal(request, SmgpStatus.BAD_COMMAND));
        }

        @Override
        public void stray(SmgpPdu response) {
            if (account != null && response.body() instanceof TransactionResponse further) {
                intake.menus().further(account, further);
            }
        }
    }
}
