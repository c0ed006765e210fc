package org.tipring.transport.gateway;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Piece;
import org.tipring.gateway.Timers;
import org.tipring.gateway.smgp.Acknowledgement;
import org.tipring.gateway.smgp.Deliver;
import org.tipring.gateway.smgp.Dialect;
import org.tipring.gateway.smgp.Fees;
import org.tipring.gateway.smgp.SmgpPdu;
import org.tipring.gateway.smgp.SmgpStatus;
import org.tipring.gateway.smgp.StatusReport;
import org.tipring.gateway.smgp.Submit;
import org.tipring.gateway.smgp.content.Envelope;

/** A provider's end of SMGP. */
final class SmgpClient extends GatewayClient {
    private final GatewayAddress gateway;
    private @Nullable SmgpSession session;

    SmgpClient(GatewayAddress gateway, Consumer<Arrival> listener) {
        super(listener);
        this.gateway = gateway;
    }

    @Override
    CompletableFuture<?> logIn() {
        session = SmgpSession.dial(
                network.nextLoop(), gateway.server(), gateway.account(), gateway.dialect(), Timers.SMGP, this::serve);
        return session.connection().opened();
    }

    @Override
    List<Piece> pieces(String text, int reference) {
        return gateway.dialect() == Dialect.V1_38
                ? Envelope.Personal.pages(text)
                : Piece.split(text, Piece.GB, Piece.USUAL_SIZE, reference);
    }

    @Override
    CompletableFuture<List<String>> submit(String from, List<String> to, Piece piece) {
        boolean old = gateway.dialect() == Dialect.V1_38;
        String service = gateway.options().getOrDefault("service", old ? "PC2P" : "");
        Submit submit = Submit.of(old ? Submit.ON_DEMAND : Submit.LIST_OR_MT, service, Fees.NONE, from, to, piece);
        return Objects.requireNonNull(session)
                .ask(submit)
                .thenApply(Acknowledgement.class::cast)
                .thenApply(answer -> {
                    if (answer.status() != SmgpStatus.OK) {
                        throw refused(SmgpStatus.describe(answer.status()));
                    }
                    return IntStream.range(0, to.size())
                            .mapToObj(index -> answer.id().plus(index).toString())
                            .toList();
                });
    }

    @Override
    void leave() {
        if (session != null) {
            session.connection().close();
        }
    }

    private CompletionStage<SmgpPdu> serve(SmgpPdu request) {
        if (!(request.body() instanceof Deliver deliver)) {
            return CompletableFuture.completedFuture(SmgpSession.refusal(request, SmgpStatus.BAD_COMMAND));
        }
        int status = SmgpStatus.OK;
        if (deliver.isReport() == 0) {
            arrived(deliver.source(), deliver.destination(), deliver.piece());
        } else {
            try {
                StatusReport report = StatusReport.decode(deliver.content());
                tell(new Arrival.Report(
                        report.id().toString(),
                        deliver.source(),
                        report.isDelivered(),
                        report.state() + " " + report.error()));
            } catch (MalformedException unreadable) {
                status = SmgpStatus.BAD_FORMAT;
            }
        }
        return CompletableFuture.completedFuture(request.reply(new Acknowledgement(deliver.id(), status)));
    }
}
