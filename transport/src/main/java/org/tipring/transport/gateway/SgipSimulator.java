package org.tipring.transport.gateway;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.gateway.Link;
import org.tipring.gateway.Timers;
import org.tipring.gateway.sgip.Bind;
import org.tipring.gateway.sgip.CheckUser;
import org.tipring.gateway.sgip.Deliver;
import org.tipring.gateway.sgip.Repeats;
import org.tipring.gateway.sgip.Report;
import org.tipring.gateway.sgip.Result;
import org.tipring.gateway.sgip.Sequence;
import org.tipring.gateway.sgip.SgipBody;
import org.tipring.gateway.sgip.SgipLink;
import org.tipring.gateway.sgip.SgipPdu;
import org.tipring.gateway.sgip.Submit;
import org.tipring.gateway.sgip.Trace;
import org.tipring.gateway.sgip.TraceResponse;
import org.tipring.gateway.sgip.UserStatus;
import org.tipring.gateway.smgp.StatusReport;
import org.tipring.transport.DataCall;
import org.tipring.transport.Stages;

/** One connection to a simulated SGIP gateway. */
final class SgipSimulator {
    private static final long NODE = 101_001;
    private static final Supplier<Sequence> SEQUENCES = SgipDialler.sequences(NODE);
    private static final Logger LOG = LoggerFactory.getLogger(SgipSimulator.class);

    private final Simulation simulation;
    private final DataCall call;
    private final Repeats repeats;
    private final Link.Watcher<SgipPdu> watcher;
    private final GatewayConnection<SgipPdu> connection;
    private Optional<SgipDialler> back = Optional.empty();

    SgipSimulator(Simulation simulation, DataCall call, Repeats repeats, Link.Watcher<SgipPdu> watcher) {
        this.simulation = simulation;
        this.call = call;
        this.repeats = repeats;
        this.watcher = watcher;
        connection = new GatewayConnection<>(
                "sgip", call, watched(SgipLink.server(Timers.SGIP, SEQUENCES, this::admit, true)), this::serve);
    }

    void start() {
        connection.start();
    }

    private SgipLink watched(SgipLink link) {
        link.watch(watcher);
        return link;
    }

    private SgipLink.Admission admit(Bind bind, long node) {
        if (!isRight(bind.password())) {
            return new SgipLink.Admission(Result.BAD_LOGIN, "wrong password from node " + node);
        }
        Optional<Bind> ours = Optional.of(new Bind(Bind.GATEWAY_TO_PROVIDER, bind.name(), bind.password()));
        back = simulation
                .provider()
                .map(address -> new SgipDialler(
                        call.loop(), address, () -> watched(SgipLink.client(Timers.SGIP, SEQUENCES, ours))));
        return SgipLink.Admission.GRANTED;
    }

    private boolean isRight(String password) {
        return simulation.password().map(secret -> secret.matches(password)).orElse(true);
    }

    private CompletionStage<SgipPdu> serve(SgipPdu request) {
        SgipPdu response = request.reply(Result.BAD_COMMAND);
        if (request.body() instanceof Submit submit) {
            OptionalInt repeat =
                    simulation.result() == Result.OK ? repeats.check(request) : OptionalInt.of(simulation.result());
            if (repeat.isEmpty() && (submit.reportFlag() != Submit.REPORT_NEVER || simulation.echoes())) {
                simulation.later(call, () -> submit.users().forEach(user -> follow(request.sequence(), submit, user)));
            }
            response = request.reply(repeat.orElse(Result.OK));
        } else if (request.body() instanceof CheckUser check) {
            response = request.reply(
                    isRight(check.password())
                            ? new UserStatus(Result.OK, UserStatus.NORMAL)
                            : new UserStatus(Result.BAD_LOGIN, UserStatus.CANCELLED));
        } else if (request.body() instanceof Trace) {
            Instant now = Instant.now();
            response = request.reply(
                    new TraceResponse(List.of(TraceResponse.Node.of(Result.OK, NODE, now, Optional.of(now)))));
        }
        return CompletableFuture.completedFuture(response);
    }

    private void follow(Sequence about, Submit submit, String user) {
        boolean delivered = simulation.state().equalsIgnoreCase(StatusReport.DELIVERED);
        if (submit.reportFlag() != Submit.REPORT_NEVER
                && !(delivered && submit.reportFlag() == Submit.REPORT_FAILURE)) {
            send(new Report(
                    about, Report.OF_SUBMIT, user, delivered ? Report.DELIVERED : Report.FAILED, simulation.error()));
        }
        if (simulation.echoes()) {
            send(Deliver.of(user, submit.provider(), submit.piece()));
        }
    }

    private void send(SgipBody body) {
        SgipPdu pdu = SgipPdu.of(SEQUENCES.get(), body);
        Stages.whenDone(
                back.map(dialler -> dialler.send(pdu)).orElseGet(() -> connection.request(pdu)),
                answer -> {},
                failure -> LOG.warn("sgip: a {} was not taken: {}", pdu.name(), Stages.explain(failure)));
    }
}
