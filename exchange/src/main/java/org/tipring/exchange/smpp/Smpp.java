package org.tipring.exchange.smpp;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Listening;
import org.tipring.exchange.config.Table;
import org.tipring.exchange.links.LinkProtocol;
import org.tipring.exchange.links.Workshop;

/** SMPP's part of the exchange. */
public final class Smpp implements LinkProtocol {
    private static final int PORT = 2775;

    private final List<Provider.Settings> providers = new ArrayList<>();
    private final List<Application.Settings> applications = new ArrayList<>();
    private List<Listening> listeners = List.of();

    public Smpp() {}

    @Override
    public void readApplication(String name, Table table) throws ConfigException {
        applications.add(Application.Settings.read(name, table));
    }

    @Override
    public void readProvider(String name, Table table) throws ConfigException {
        providers.add(Provider.Settings.read(name, table));
    }

    @Override
    public void readCommon(Table table) throws ConfigException {
        Listening listening = LinkProtocol.listening(table, PORT);
        listeners = applications.isEmpty() ? List.of() : List.of(listening);
    }

    @Override
    public List<Listening> listeners() {
        return listeners;
    }

    @Override
    public void start(Workshop workshop) throws IOException {
        for (Provider.Settings settings : providers) {
            Provider provider =
                    new Provider(settings, workshop.centre(), workshop.network().nextLoop());
            workshop.own().accept(provider);
            workshop.attach(settings.name(), provider, provider::state);
        }
        List<Application> accounts = applications.stream().map(Application::new).toList();
        accounts.forEach(account -> workshop.attach(account.name(), account, account::state));
        for (Listening listening : listeners) {
            workshop.listen(listening, new SmppServer(accounts, workshop.centre())::accept);
        }
    }
}
