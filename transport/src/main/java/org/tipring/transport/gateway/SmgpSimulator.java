package org.tipring.transport.gateway;

import java.time.Instant;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.gateway.Link;
import org.tipring.gateway.Timers;
import org.tipring.gateway.smgp.Acknowledgement;
import org.tipring.gateway.smgp.Deliver;
import org.tipring.gateway.smgp.Dialect;
import org.tipring.gateway.smgp.Login;
import org.tipring.gateway.smgp.MessageId;
import org.tipring.gateway.smgp.SmgpLink;
import org.tipring.gateway.smgp.SmgpPdu;
import org.tipring.gateway.smgp.SmgpStatus;
import org.tipring.gateway.smgp.StatusReport;
import org.tipring.gateway.smgp.Submit;
import org.tipring.transport.DataCall;
import org.tipring.transport.Stages;
import org.tipring.transport.access.Secret;

/** One connection to a simulated SMGP gateway. */
final class SmgpSimulator {
    private static final String CODE = "010061";
    private static final Logger LOG = LoggerFactory.getLogger(SmgpSimulator.class);

    private final Simulation simulation;
    private final DataCall call;
    private final AtomicLong serial;
    private final SmgpSession session;
    private boolean receives;

    SmgpSimulator(Simulation simulation, DataCall call, AtomicLong serial, Link.Watcher<SmgpPdu> watcher) {
        this.simulation = simulation;
        this.call = call;
        this.serial = serial;
        session = SmgpSession.on(call, SmgpLink.gateway(Timers.SMGP, this::admit), this::serve);
        session.link().watch(watcher);
    }

    void start() {
        session.connection().start();
    }

    private SmgpLink.Admission admit(Login login) {
        String secret = simulation.password().map(Secret::text).orElse("");
        receives = login.mode() != Login.SEND;
        return simulation.password().isPresent() && !login.proves(secret)
                ? new SmgpLink.Admission.Refused(SmgpStatus.BAD_LOGIN, "the authenticator is not that of the secret")
                : new SmgpLink.Admission.Admitted(
                        secret, simulation.dialect().orElse(login.version() >= 0x20 ? Dialect.V3 : Dialect.V1_38));
    }

    private CompletionStage<SmgpPdu> serve(SmgpPdu request) {
        if (!(request.body() instanceof Submit submit)) {
            return CompletableFuture.completedFuture(SmgpSession.refusal(request, SmgpStatus.BAD_COMMAND));
        }
        Instant now = Instant.now();
        MessageId id =
                MessageId.of(CODE, now, serial.getAndAdd(submit.destinations().size()));
        if (simulation.result() == SmgpStatus.OK && receives && (submit.needReport() != 0 || simulation.echoes())) {
            simulation.later(call, () -> follow(submit, id, now));
        }
        return CompletableFuture.completedFuture(request.reply(new Acknowledgement(id, simulation.result())));
    }

    private void follow(Submit submit, MessageId id, Instant submitted) {
        for (int index = 0; index < submit.destinations().size(); index++) {
            String user = submit.destinations().get(index);
            Instant now = Instant.now();
            if (submit.needReport() != 0) {
                String error = String.format(Locale.ROOT, "%03d", simulation.error());
                StatusReport report = StatusReport.of(
                        id.plus(index),
                        submitted,
                        now,
                        simulation.state(),
                        error,
                        StatusReport.excerpt(submit.piece()));
                send(Deliver.of(MessageId.of(CODE, now, serial.getAndIncrement()), now, user, submit.source(), report));
            }
            if (simulation.echoes()) {
                send(Deliver.of(
                        MessageId.of(CODE, now, serial.getAndIncrement()), now, user, submit.source(), submit.piece()));
            }
        }
    }

    private void send(Deliver deliver) {
        Stages.whenDone(session.ask(deliver), answer -> {}, failure -> LOG.debug("a deliver was not taken", failure));
    }
}
