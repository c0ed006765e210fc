package org.tipring.exchange.sgip;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Listening;
import org.tipring.exchange.config.Table;
import org.tipring.exchange.links.LinkProtocol;
import org.tipring.exchange.links.Workshop;
import org.tipring.gateway.sgip.Sequence;
import org.tipring.transport.Addresses;
import org.tipring.transport.gateway.GatewayAddress;
import org.tipring.transport.gateway.SgipDialler;

/** SGIP's part of the exchange. docs/gateways.md lists the keys. */
public final class Sgip implements LinkProtocol {
    /** The outlet to the other gateways, and the origin of what they forward. */
    public static final String GATEWAYS = "gateways";

    private final List<Partner.Settings> partners = new ArrayList<>();
    private final List<Listening> listeners = new ArrayList<>();
    private Optional<Mesh.Settings> mesh = Optional.empty();
    private Optional<Remotely> billing = Optional.empty();
    private long node;

    public Sgip() {}

    @Override
    public void readApplication(String name, Table table) throws ConfigException {
        add(Partner.Settings.readApplication(name, table), table);
    }

    @Override
    public void readProvider(String name, Table table) throws ConfigException {
        add(Partner.Settings.readProvider(name, table), table);
    }

    @Override
    public void readCommon(Table table) throws ConfigException {
        node = table.get("node").integer(100_000, 499_999, 101_001);
        mesh = Mesh.Settings.read(table, node, partners);
        billing = table.get("billing").optional(setting -> Remotely.read(table.table("billing"), 0));
        Listening base = LinkProtocol.listening(table, GatewayAddress.SGIP_PORT);
        List<Listening> all = new ArrayList<>(List.of(base));
        for (String port : table.get("also").texts(List.of())) {
            all.add(base.onPort(table.get("also")
                    .check(() -> Addresses.parse("host:" + port, 0))
                    .getPort()));
        }
        if (!partners.isEmpty() || mesh.isPresent()) {
            listeners.addAll(all);
        }
    }

    @Override
    public Map<String, String> routes() {
        return partners.stream()
                .filter(partner -> partner.isApplication() && partner.number().isPresent())
                .collect(Collectors.toMap(
                        partner -> partner.number().orElseThrow() + "*",
                        Partner.Settings::name,
                        (first, second) -> first));
    }

    @Override
    public List<Listening> listeners() {
        return List.copyOf(listeners);
    }

    @Override
    public void start(Workshop workshop) throws IOException {
        Supplier<Sequence> sequences = SgipDialler.sequences(node);
        Optional<Mesh> network = mesh.map(settings -> new Mesh(settings, workshop, sequences));
        SgipIntake intake = new SgipIntake(
                workshop.centre(),
                node,
                network,
                billing.map(centre -> new PayerCheck(centre, workshop.network(), sequences)));
        List<Partner> running = partners.stream()
                .map(settings -> new Partner(settings, node, workshop, intake))
                .toList();
        for (Partner partner : running) {
            workshop.own().accept(partner);
            workshop.attach(partner.settings.name(), partner, partner::state);
        }
        Optional<Gns> gns = network.map(known -> new Gns(known, workshop, sequences));
        if (gns.isPresent()) {
            gns.get().start();
            workshop.own().accept(gns.get());
            workshop.own().accept(network.orElseThrow());
            workshop.attach(GATEWAYS, network.get(), gns.get()::state);
            workshop.centre().consult(network.get());
        }
        SgipServer server = new SgipServer(running, intake, gns, sequences);
        for (Listening listening : listeners) {
            workshop.listen(listening, server::accept);
        }
        workshop.routes().add(new SgipRoutes(server, running, network));
    }

    private void add(Partner.Settings partner, Table table) throws ConfigException {
        if (partners.stream()
                .anyMatch(other -> other.pass()
                        .credentials()
                        .user()
                        .equals(partner.pass().credentials().user()))) {
            throw table.mistake(
                    partner.isApplication() ? "user" : "back_user", "another SGIP link logs in here with that name");
        }
        partners.add(partner);
    }
}
