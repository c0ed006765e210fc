package org.tipring.exchange.sgip;

import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.core.Printable;
import org.tipring.exchange.links.Door;
import org.tipring.exchange.links.Pool;
import org.tipring.gateway.Timers;
import org.tipring.gateway.sgip.Bind;
import org.tipring.gateway.sgip.Gateway;
import org.tipring.gateway.sgip.Result;
import org.tipring.gateway.sgip.Sequence;
import org.tipring.gateway.sgip.SgipLink;
import org.tipring.gateway.sgip.SgipPdu;
import org.tipring.transport.DataCall;
import org.tipring.transport.access.Credentials;
import org.tipring.transport.access.Networks;
import org.tipring.transport.gateway.GatewayConnection;

/** Takes every type of Bind on any of its ports, and gives each connection's commands to whatever deals with them. */
final class SgipServer {
    /** Clause 3.1. */
    private static final int MOST_CONNECTIONS = 15;

    private static final Logger LOG = LoggerFactory.getLogger(SgipServer.class);

    private final Door door = new Door();
    private final Map<String, Pool<Boolean>> nodes = new ConcurrentHashMap<>();
    private final List<Partner> partners;
    private final SgipIntake intake;
    private final Optional<Gns> gns;
    private final Supplier<Sequence> sequences;

    SgipServer(List<Partner> partners, SgipIntake intake, Optional<Gns> gns, Supplier<Sequence> sequences) {
        this.partners = partners;
        this.intake = intake;
        this.gns = gns;
        this.sequences = sequences;
    }

    void accept(DataCall call) {
        new Client(call).connection.start();
    }

    /** Returns whose login it is; otherwise it says why not in the log. */
    Optional<Partner> logIn(InetAddress source, String user, String password) {
        Optional<Partner> named = named(user);
        Optional<String> refusal =
                door.refusal(source, named.map(partner -> partner.settings.pass()), secret -> secret.matches(password));
        refusal.ifPresent(why -> LOG.warn("sgip {}: login refused: {}", source.getHostAddress(), why));
        return named.filter(partner -> refusal.isEmpty());
    }

    private Optional<Partner> named(String user) {
        return partners.stream()
                .filter(partner -> partner.settings.pass().credentials().user().equals(user))
                .findFirst();
    }

    private final class Client {
        private final DataCall call;
        private final GatewayConnection<SgipPdu> connection;
        private Function<SgipPdu, CompletionStage<SgipPdu>> server =
                request -> CompletableFuture.completedFuture(request.reply(Result.BAD_LOGIN));

        Client(DataCall call) {
            this.call = call;
            connection = new GatewayConnection<>(
                    "sgip",
                    call,
                    SgipLink.server(Timers.SGIP.withWindow(1000), sequences, this::admit, false),
                    request -> server.apply(request));
        }

        private SgipLink.Admission admit(Bind bind, long node) {
            Optional<Partner> named = named(bind.name());
            boolean ofPartner = bind.type() == Bind.PROVIDER_TO_GATEWAY
                    || bind.type() == Bind.GATEWAY_TO_PROVIDER
                    || (bind.type() == Bind.TRACE && named.isPresent());
            SgipLink.Admission admission = ofPartner || gns.isEmpty()
                    ? admitPartner(bind, named)
                    : admitNode(bind, Long.toString(node), gns.get());
            if (admission.result() == Result.OK) {
                LOG.info("sgip {}: {}", call.info().remote(), Printable.escape(bind.toString()));
            }
            return admission;
        }

        private SgipLink.Admission admitPartner(Bind bind, Optional<Partner> named) {
            Optional<String> refusal = door.refusal(
                    Door.source(call),
                    named.map(partner -> partner.settings.pass()),
                    secret -> secret.matches(bind.password()));
            if (refusal.isPresent()) {
                return new SgipLink.Admission(Result.BAD_LOGIN, refusal.get());
            }
            Partner partner = named.orElseThrow();
            boolean application = partner.settings.isApplication();
            if (bind.type() != (application ? Bind.PROVIDER_TO_GATEWAY : Bind.GATEWAY_TO_PROVIDER)
                    && !(application && bind.type() == Bind.TRACE)) {
                return new SgipLink.Admission(
                        Result.BAD_LOGIN_TYPE, partner.settings.name() + " may not use login type " + bind.type());
            }
            if (!partner.connections.admit(call, partner.settings.pass().connections())) {
                return new SgipLink.Admission(
                        Result.TOO_MANY_CONNECTIONS, partner.settings.name() + " has too many connections");
            }
            if (bind.type() == Bind.PROVIDER_TO_GATEWAY) {
                partner.connections.addReceiver(call, connection);
                intake.centre().nudge();
            }
            server = partner::serve;
            return SgipLink.Admission.GRANTED;
        }

        private SgipLink.Admission admitNode(Bind bind, String node, Gns keeper) {
            Optional<String> refusal = door.refusal(
                    Door.source(call),
                    pass(bind.type(), node, keeper.mesh)
                            .filter(pass -> pass.credentials().user().equals(bind.name())),
                    secret -> secret.matches(bind.password()));
            if (refusal.isPresent()) {
                return new SgipLink.Admission(
                        Result.BAD_LOGIN, refusal.get() + " (login type " + bind.type() + ", node " + node + ")");
            }
            boolean fromGns = bind.type() == Bind.FROM_GNS || bind.type() == Bind.BETWEEN_GNS;
            if (!nodes.computeIfAbsent(fromGns ? "" : node, unused -> new Pool<>())
                    .admit(call, MOST_CONNECTIONS)) {
                return new SgipLink.Admission(
                        Result.TOO_MANY_CONNECTIONS, "node " + node + " has too many connections");
            }
            SgipIntake.Sender sender =
                    new SgipIntake.Sender(Sgip.GATEWAYS, true, node, command -> keeper.mesh.tell(node, command));
            server = fromGns || bind.type() == Bind.TO_GNS
                    ? request -> keeper.serve(bind, fromGns ? "" : node, request, connection::respond)
                    : request -> intake.serve(sender, request);
            return SgipLink.Admission.GRANTED;
        }
    }

    /** Every gateway learns every other's password from the table, so each type is also tied to an address. */
    private static Optional<Door.Pass> pass(int type, String node, Mesh mesh) {
        Mesh.Settings own = mesh.settings;
        Optional<Gateway> gateway = mesh.table.gateway(node).filter(mesh::isOther);
        return switch (type) {
            case Bind.BETWEEN_GATEWAYS, Bind.TRACE -> gateway.map(known -> from(known.host(), own.login()));
            case Bind.TO_GNS ->
                gateway.filter(any -> own.isGns())
                        .map(known -> from(known.host(), Mesh.at(known, 0).login()));
            case Bind.FROM_GNS -> own.gns().map(address -> from(address.getHostString(), own.login()));
            case Bind.BETWEEN_GNS ->
                Optional.of(own.standby()
                                .map(other -> other.server().getHostString())
                                .orElse("127.0.0.1"))
                        .filter(any -> own.isGns())
                        .map(host -> from(host, own.login()));
            default -> Optional.empty();
        };
    }

    private static Door.Pass from(String host, Credentials login) {
        Networks allowed = Networks.literal(host)
                .map(address -> address.isLoopbackAddress() ? Networks.LOOPBACK : Networks.of(List.of(host)))
                .orElse(Networks.NONE);
        return new Door.Pass(login, allowed, MOST_CONNECTIONS);
    }
}
