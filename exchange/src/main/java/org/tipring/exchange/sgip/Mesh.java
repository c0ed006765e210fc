package org.tipring.exchange.sgip;

import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Table;
import org.tipring.exchange.links.Coding;
import org.tipring.exchange.links.Workshop;
import org.tipring.exchange.messages.Directory;
import org.tipring.exchange.messages.Message;
import org.tipring.exchange.messages.Offer;
import org.tipring.exchange.messages.Outcome;
import org.tipring.exchange.messages.Outlet;
import org.tipring.exchange.messages.Run;
import org.tipring.exchange.messages.Statuses;
import org.tipring.exchange.messages.Tariff;
import org.tipring.gateway.Piece;
import org.tipring.gateway.Timers;
import org.tipring.gateway.sgip.Bind;
import org.tipring.gateway.sgip.Gateway;
import org.tipring.gateway.sgip.Result;
import org.tipring.gateway.sgip.RouteChange;
import org.tipring.gateway.sgip.RouteTable;
import org.tipring.gateway.sgip.Sequence;
import org.tipring.gateway.sgip.SgipBody;
import org.tipring.gateway.sgip.SgipPdu;
import org.tipring.gateway.sgip.Trace;
import org.tipring.gateway.sgip.TraceResponse;
import org.tipring.transport.Addresses;
import org.tipring.transport.access.Credentials;
import org.tipring.transport.access.Secret;
import org.tipring.transport.gateway.GatewayAddress;
import org.tipring.transport.gateway.SgipDialler;

/** The way to the other gateways, by the network's route table (clauses 2.5 and 3.8). */
final class Mesh implements Outlet, Directory, AutoCloseable {
    /**
     * This gateway's place in the network.
     *
     * @param login what other gateways and the GNS log in here with, and we at the GNS
     * @param own this gateway's providers and ranges
     * @param listed all that the configuration adds to the table
     * @param peerPort where other gateways take messages
     * @param updatePort where they take changes from the GNS
     * @param gns its address, if it is another node
     * @param standby the other GNS, if this is one
     */
    record Settings(
            String id,
            Credentials login,
            List<RouteChange> own,
            List<RouteChange> listed,
            int peerPort,
            int updatePort,
            Optional<InetSocketAddress> gns,
            boolean isGns,
            Optional<Remotely> standby) {

        static Optional<Settings> read(Table table, long node, List<Partner.Settings> partners) throws ConfigException {
            if (!table.get("user").isPresent()) {
                return Optional.empty();
            }
            String id = Long.toString(node);
            Credentials login = Remotely.readLogin(table);
            List<RouteChange> own = readRanges(table, id);
            partners.stream()
                    .filter(Partner.Settings::isApplication)
                    .forEach(partner -> partner.number()
                            .ifPresent(
                                    number -> own.add(new RouteChange.AddProvider(id, number, "", partner.company()))));
            List<RouteChange> listed = new ArrayList<>(
                    List.of(readGateway(table, id, table.get("address").text("127.0.0.1"), login)));
            listed.addAll(own);
            for (Map.Entry<String, Table> named : table.named("gateways").entrySet()) {
                Table other = named.getValue();
                listed.add(
                        readGateway(other, named.getKey(), other.get("address").text(), Remotely.readLogin(other)));
                listed.addAll(readRanges(other, named.getKey()));
                for (String provider : other.get("providers").texts(List.of())) {
                    if (!provider.matches("\\d{1,21}( [!-~]{1,10})?")) {
                        throw other.mistake("providers", "each is a number, and then perhaps a space and a tag");
                    }
                    listed.add(new RouteChange.AddProvider(
                            named.getKey(), provider.replaceFirst(" .*", ""), provider.replaceFirst("\\d+ ?", ""), ""));
                }
            }
            boolean isGns = table.get("is_gns").flag(false);
            return Optional.of(new Settings(
                    id,
                    login,
                    own,
                    listed,
                    table.get("peer_port").integer(1, 0xFFFF, GatewayAddress.SGIP_PORT),
                    table.get("update_port").integer(1, 0xFFFF, 8803),
                    isGns
                            ? Optional.empty()
                            : table.get("gns").optional(setting -> setting.as(text -> Addresses.parse(text, 8802))),
                    isGns,
                    isGns
                            ? table.get("standby").optional(setting -> Remotely.read(table.table("standby"), 8804))
                            : Optional.empty()));
        }

        private static RouteChange readGateway(Table table, String id, String address, Credentials login)
                throws ConfigException {
            if (!id.matches("\\d{6}")) {
                throw table.mistake("", "a gateway's node has six digits, such as 101001");
            }
            return new RouteChange.AddGateway(table.get("address")
                    .check(() -> Gateway.of(
                            id, address, login.user(), login.password().text())));
        }

        private static List<RouteChange> readRanges(Table table, String id) throws ConfigException {
            List<RouteChange> ranges = new ArrayList<>();
            for (String range : table.get("ranges").texts(List.of())) {
                if (!range.matches("\\d{1,7}")) {
                    throw table.mistake("ranges", "each is up to seven digits, without the 86");
                }
                ranges.add(new RouteChange.AddRange(id, range, "0", ""));
            }
            return ranges;
        }
    }

    final Settings settings;
    final RouteTable table = new RouteTable();
    private final Map<Gateway, SgipDialler> diallers = new ConcurrentHashMap<>();
    private final Workshop workshop;
    private final Supplier<Sequence> sequences;
    private final Commands commands;

    Mesh(Settings settings, Workshop workshop, Supplier<Sequence> sequences) {
        this.settings = settings;
        this.workshop = workshop;
        this.sequences = sequences;
        commands = new Commands(Long.parseLong(settings.id()), new Coding(Piece.UCS2, Piece.USUAL_SIZE));
    }

    static Remotely at(Gateway gateway, int port) {
        return new Remotely(
                InetSocketAddress.createUnresolved(gateway.host(), port),
                new Credentials(gateway.name(), new Secret(gateway.password())));
    }

    boolean isOther(Gateway gateway) {
        return !gateway.id().equals(settings.id());
    }

    /** Anyone may write to a provider, but only those who are trusted to another gateway's telephones. */
    @Override
    public Optional<String> outletFor(Offer offer) {
        String to = Coding.international(offer.to());
        Optional<Gateway> owner = table.forProvider(
                        to, offer.payload().content().text())
                .or(() -> offer.origin().trusted() ? forUser(to, offer.tariff()) : Optional.empty());
        return owner.filter(
                        gateway -> isOther(gateway) && !offer.origin().name().equals(Sgip.GATEWAYS))
                .map(gateway -> Sgip.GATEWAYS);
    }

    @Override
    public int capacity() {
        return Timers.SGIP.window();
    }

    @Override
    public void deliver(Run run) {
        Outlet.inTurn(run, message -> {
            Optional<Gateway> next = next(message);
            if (next.isEmpty()) {
                return CompletableFuture.completedFuture(
                        Outcome.later(Statuses.WAITING, "no gateway has its route now", message.partsDone()));
            }
            SgipDialler dialler = dialler(next.get());
            if (!dialler.isReady()) {
                return CompletableFuture.completedFuture(
                        Outcome.later(Statuses.NO_RESPONSE, dialler.problem(), message.partsDone()));
            }
            List<String> losses = Coding.losses(message, false);
            return Commands.send(
                    workshop.centre(),
                    message,
                    pdus(message),
                    dialler::send,
                    message.report().isPresent() ? Outcome.delivered(List.of()) : new Outcome.Forwarded(losses));
        });
    }

    /** Asks the next gateway about a message that was forwarded to it. */
    CompletableFuture<List<TraceResponse.Node>> trace(Message message) {
        Trace trace = new Trace(pdus(message).get(0).sequence(), Coding.international(message.to()));
        return next(message)
                .map(gateway -> dialler(gateway)
                        .send(SgipPdu.of(sequences.get(), trace))
                        .thenApply(response -> ((TraceResponse) response.body())
                                .nodes().stream().limit(16).toList())
                        .exceptionally(failure -> List.of(TraceResponse.Node.of(
                                Result.NEXT_NODE_DOWN, Long.parseLong(gateway.id()), Instant.now(), Optional.empty()))))
                .orElseGet(() -> CompletableFuture.completedFuture(List.of()));
    }

    /** Sends something that is not worth keeping, and returns its Result. */
    CompletableFuture<Integer> tell(String gateway, SgipBody command) {
        return table.gateway(gateway)
                .map(known -> dialler(known)
                        .send(SgipPdu.of(sequences.get(), command))
                        .thenApply(SgipPdu::result))
                .orElseGet(() -> CompletableFuture.completedFuture(Result.NO_ROUTE));
    }

    @Override
    public void close() {
        diallers.values().forEach(SgipDialler::close);
    }

    private List<SgipPdu> pdus(Message message) {
        return message.report().isPresent() || forProvider(message).isPresent()
                ? commands.upwards(message)
                : commands.downwards(message, Optional.empty(), Optional.empty(), true);
    }

    private Optional<Gateway> next(Message message) {
        return (message.report().isPresent()
                        ? table.gateway(
                                Label.parse(message.report().get().label()).gateway())
                        : forProvider(message).or(() -> forUser(Coding.international(message.to()), message.tariff())))
                .filter(this::isOther);
    }

    private Optional<Gateway> forProvider(Message message) {
        return table.forProvider(Coding.international(message.to()), message.text());
    }

    /** A message goes by its payer's number, if that is a telephone's. */
    private Optional<Gateway> forUser(String user, Optional<Tariff> tariff) {
        return tariff.map(Tariff::payer)
                .filter(payer -> payer.startsWith("+86"))
                .flatMap(payer -> table.forUser(payer.substring(1)))
                .or(() -> table.forUser(user));
    }

    private SgipDialler dialler(Gateway gateway) {
        diallers.keySet().removeIf(old -> !table.gateway(old.id()).equals(Optional.of(old)));
        return diallers.computeIfAbsent(
                gateway,
                known -> at(known, settings.peerPort())
                        .dialler(workshop.network().nextLoop(), Bind.BETWEEN_GATEWAYS, sequences));
    }
}
