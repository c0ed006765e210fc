package org.tipring.exchange.smgp;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Listening;
import org.tipring.exchange.config.Table;
import org.tipring.exchange.links.LinkProtocol;
import org.tipring.exchange.links.Workshop;
import org.tipring.transport.gateway.GatewayAddress;

/** SMGP's part of the exchange. docs/gateways.md lists the keys. */
public final class Smgp implements LinkProtocol {
    private final List<SmgpAccount.Settings> accounts = new ArrayList<>();
    private final List<SmgpProvider.Settings> providers = new ArrayList<>();
    private final List<Listening> listeners = new ArrayList<>();
    private String code = "";

    public Smgp() {}

    @Override
    public void readApplication(String name, Table table) throws ConfigException {
        SmgpAccount.Settings account = SmgpAccount.Settings.read(name, table);
        if (accounts.stream()
                .anyMatch(other -> other.pass()
                        .credentials()
                        .user()
                        .equals(account.pass().credentials().user()))) {
            throw table.mistake("user", "another account has that user name");
        }
        accounts.add(account);
    }

    @Override
    public void readProvider(String name, Table table) throws ConfigException {
        providers.add(SmgpProvider.Settings.read(name, table));
    }

    @Override
    public void readCommon(Table table) throws ConfigException {
        code = Style.gatewayCode(table.get("code"), "010061");
        Listening base = LinkProtocol.listening(table, GatewayAddress.SMGP_PORT);
        int extended = table.get("extended_port").integer(1, 0xFFFF, GatewayAddress.EXTENDED_SMGP_PORT);
        if (!accounts.isEmpty()) {
            listeners.add(base);
        }
        if (accounts.stream().anyMatch(SmgpAccount.Settings::transactions)) {
            listeners.add(base.onPort(extended));
        }
    }

    /** A provider of four digits can be dialled without its 118 (clause 4.6). */
    @Override
    public Map<String, String> routes() {
        Map<String, String> routes = new HashMap<>();
        accounts.forEach(account -> account.code().ifPresent(number -> {
            routes.put(number + "*", account.style().name());
            routes.put(
                    number.replaceFirst("^118(\\d{4})$", "$1"), account.style().name());
        }));
        return routes;
    }

    @Override
    public List<Listening> listeners() {
        return List.copyOf(listeners);
    }

    @Override
    public void start(Workshop workshop) throws IOException {
        MessageIds ids = new MessageIds(code);
        Map<String, Peer> peers = new ConcurrentHashMap<>();
        Menus menus = new Menus(workshop.centre(), peers, ids);
        SmgpIntake intake = new SmgpIntake(workshop.centre(), menus, ids);
        List<SmgpAccount> running =
                accounts.stream().map(account -> new SmgpAccount(account, ids)).toList();
        for (SmgpAccount account : running) {
            peers.put(account.style().name(), account);
            workshop.attach(account.style().name(), account, account::state);
        }
        for (SmgpProvider.Settings settings : providers) {
            SmgpProvider provider =
                    new SmgpProvider(settings, intake, workshop.network().nextLoop());
            peers.put(settings.style().name(), provider);
            workshop.own().accept(provider);
            workshop.attach(settings.style().name(), provider, provider::state);
        }
        SmgpServer server = new SmgpServer(running, intake, new Totals(workshop.store()));
        for (Listening listening : listeners) {
            boolean extended = !listening.equals(listeners.get(0));
            workshop.listen(listening, call -> server.accept(call, extended));
        }
        workshop.routes().add(new MenuRoutes(menus));
    }
}
