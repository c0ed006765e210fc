package org.tipring.transport.gateway;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tipring.gateway.Piece;
import org.tipring.gateway.Timers;
import org.tipring.gateway.sgip.Billing;
import org.tipring.gateway.sgip.Bind;
import org.tipring.gateway.sgip.Deliver;
import org.tipring.gateway.sgip.Repeats;
import org.tipring.gateway.sgip.Report;
import org.tipring.gateway.sgip.Result;
import org.tipring.gateway.sgip.Sequence;
import org.tipring.gateway.sgip.SgipLink;
import org.tipring.gateway.sgip.SgipPdu;
import org.tipring.gateway.sgip.Submit;
import org.tipring.transport.Addresses;
import org.tipring.transport.DataCall;
import org.tipring.transport.access.Networks;
import org.tipring.transport.socket.Port;

/** A provider's end of SGIP. The gateway connects back with the provider's own name and password. */
final class SgipClient extends GatewayClient {
    private final Repeats repeats = new Repeats();
    private final GatewayAddress gateway;
    private final Supplier<Sequence> sequences;
    private @Nullable SgipDialler dialler;

    SgipClient(GatewayAddress gateway, Consumer<Arrival> listener) {
        super(listener);
        this.gateway = gateway;
        String node = gateway.options().getOrDefault("node", "0");
        sequences = SgipDialler.sequences(node.matches("\\d{1,10}") ? Long.parseLong(node) : -1);
    }

    @Override
    CompletableFuture<?> logIn() throws IOException {
        if (sequences.get().node() >>> Integer.SIZE != 0) {
            throw new IllegalArgumentException("a node is a number of up to ten digits, such as 3010012345");
        }
        String listen = gateway.options().get("listen");
        if (listen != null) {
            // It closes with the network.
            Port.tcp(
                    network,
                    Addresses.parse(listen.matches("\\d+") ? "127.0.0.1:" + listen : listen, GatewayAddress.SGIP_PORT),
                    Networks.ANY,
                    this::accept);
        }
        Bind bind = new Bind(
                Bind.PROVIDER_TO_GATEWAY,
                gateway.account().user(),
                gateway.account().password().text());
        dialler = new SgipDialler(
                network.nextLoop(),
                gateway.server(),
                () -> SgipLink.client(Timers.SGIP, sequences, Optional.of(bind)),
                this::serve);
        return dialler.connection().opened();
    }

    @Override
    List<Piece> pieces(String text, int reference) {
        return Piece.split(text, Piece.UCS2, Piece.USUAL_SIZE, reference);
    }

    @Override
    CompletableFuture<List<String>> submit(String from, List<String> to, Piece piece) {
        SgipPdu request = SgipPdu.of(
                sequences.get(),
                Submit.of(from, to, Billing.free(gateway.options().getOrDefault("company", "")), piece));
        return Objects.requireNonNull(dialler)
                .send(request)
                .thenApply(SgipPdu::result)
                .thenApply(result -> {
                    if (result != Result.OK) {
                        throw refused(Result.describe(result));
                    }
                    return Collections.nCopies(to.size(), request.sequence().toString());
                });
    }

    @Override
    void leave() {
        if (dialler != null && dialler.isBound()) {
            dialler.connection().close();
        }
    }

    private void accept(DataCall call) {
        SgipLink.Doorkeeper doorkeeper = (bind, node) -> bind.type() == Bind.GATEWAY_TO_PROVIDER
                        && bind.name().equals(gateway.account().user())
                        && gateway.account().password().matches(bind.password())
                ? SgipLink.Admission.GRANTED
                : new SgipLink.Admission(Result.BAD_LOGIN, "it is not the gateway");
        new GatewayConnection<>("sgip", call, SgipLink.server(Timers.SGIP, sequences, doorkeeper, false), this::serve)
                .start();
    }

    private CompletionStage<SgipPdu> serve(SgipPdu request) {
        OptionalInt repeat = repeats.check(request);
        if (repeat.isEmpty() && request.body() instanceof Deliver deliver) {
            arrived(deliver.user(), deliver.provider(), deliver.piece());
        } else if (repeat.isEmpty() && request.body() instanceof Report report && report.state() != Report.WAITING) {
            tell(new Arrival.Report(
                    report.about().toString(), report.user(), report.state() == Report.DELIVERED, report.describe()));
        }
        return CompletableFuture.completedFuture(request.reply(repeat.orElse(Result.OK)));
    }
}
