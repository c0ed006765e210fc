package org.tipring.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.exchange.callerid.CallHook;
import org.tipring.exchange.callerid.NcidServer;
import org.tipring.exchange.calls.Archive;
import org.tipring.exchange.calls.CallLog;
import org.tipring.exchange.calls.Calls;
import org.tipring.exchange.central.Central;
import org.tipring.exchange.config.DataFolder;
import org.tipring.exchange.console.AnalysisRoutes;
import org.tipring.exchange.console.SignalRoutes;
import org.tipring.exchange.console.TerminalRoutes;
import org.tipring.exchange.http.CallRoutes;
import org.tipring.exchange.http.DirectoryRoutes;
import org.tipring.exchange.http.HttpServer;
import org.tipring.exchange.http.Metrics;
import org.tipring.exchange.http.Routes;
import org.tipring.exchange.messages.Centre;
import org.tipring.exchange.phones.Subscribers;
import org.tipring.exchange.service.Dialler;
import org.tipring.exchange.service.Facilities;
import org.tipring.exchange.store.Database;
import org.tipring.exchange.store.Store;
import org.tipring.exchange.store.StoredBindings;
import org.tipring.exchange.videotex.Entries;
import org.tipring.exchange.web.Json;
import org.tipring.exchange.web.WebClient;
import org.tipring.transport.Network;
import org.tipring.transport.Workers;
import org.tipring.transport.serial.SerialLine;
import org.tipring.transport.sip.SipEndpoint;
import org.tipring.transport.socket.Port;
import org.tipring.transport.socket.PortSettings;

/** A running exchange. */
public final class Exchange implements AutoCloseable {
    private static final int WORKERS = 8;
    private static final Logger LOG = LoggerFactory.getLogger(Exchange.class);

    /** In the order in which they are to be closed. */
    private final Deque<AutoCloseable> parts = new ArrayDeque<>();

    private String token = "";

    private Exchange() {}

    /** Opens everything, or else nothing. */
    public static Exchange start(Config config, Path dataFolder) throws IOException {
        Exchange exchange = new Exchange();
        try {
            exchange.assemble(config, dataFolder);
        } catch (IOException | RuntimeException failure) {
            exchange.close();
            throw failure;
        }
        return exchange;
    }

    /** Returns what the API and the console want. */
    public String token() {
        return token;
    }

    /** Hangs up every call, tells the far ends, finishes the records and closes the ports. */
    @Override
    public synchronized void close() {
        while (!parts.isEmpty()) {
            try {
                parts.pop().close();
            } catch (Exception failure) {
                LOG.warn("a part did not stop cleanly", failure);
            }
        }
    }

    private void assemble(Config config, Path dataFolder) throws IOException {
        DataFolder data = own(new DataFolder(dataFolder));
        token = data.token().text();
        Store store = own(new Store(config.database.orElse(Database.sqlite(data.file("tipring.db")))));
        Network network = own(new Network());
        CallLog log = new CallLog(store, data.node());
        Calls calls = new Calls(config.calls, log, own(new Archive(config.calls, log, data, network.nextLoop())));
        StoredBindings phones = new StoredBindings(store);
        ExecutorService workers = Workers.pool("pages", WORKERS, 2000);
        own(workers::shutdownNow);
        Metrics metrics = new Metrics(calls);
        Consumer<List<String>> ended = metrics.counter(
                "tipring_messages_total", "Messages and reports that have reached their end", "route", "state");
        Centre centre = new Centre(
                config.messaging.rules,
                store,
                data.node(),
                network.nextLoop(),
                message -> ended.accept(List.of(message.outlet(), Json.word(message.state()))));
        metrics.gauge(
                "tipring_messages_queued",
                "Messages that have not, on all exchanges that share the database",
                centre::queued);
        Subscribers subscribers = new Subscribers(config.messaging.subscribers, store, centre);
        Facilities facilities =
                new Facilities(store, calls, new Dialler(calls, phones), new WebClient(), workers, subscribers);
        calls.observe(metrics);
        config.webhooks.forEach(hook -> calls.observe(new CallHook(hook, facilities.web(), network.nextLoop())));
        Switchboard switchboard = new Switchboard(config, facilities, network);

        if (config.ncid.isPresent()) {
            NcidServer ncid = new NcidServer(log);
            calls.observe(ncid);
            own(Port.tcp(network, config.ncid.get().address(), config.ncid.get().allowed(), ncid::accept));
        }
        for (PortSettings port : config.bearers.ports()) {
            own(new Port(network, port, switchboard::incoming));
        }
        Map<String, SerialLine> serial = new HashMap<>();
        for (Map.Entry<String, Bearers.Serial> port : config.bearers.serial().entrySet()) {
            serial.put(
                    port.getKey(),
                    own(new SerialLine(
                            network, port.getValue().settings(), port.getValue().number(), switchboard::incoming)));
        }
        if (config.bearers.sip().isPresent()) {
            facilities
                    .dialler()
                    .use(own(new SipEndpoint(
                            network, config.bearers.sip().get(), subscribers.watching(phones), switchboard::incoming)));
        }
        List<Routes> routes =
                new ArrayList<>(config.messaging.attach(facilities, config.smsLines(), network, this::own));
        routes.add(new CallRoutes(calls, switchboard));
        routes.add(new DirectoryRoutes(config.services(), phones, facilities.dialler(), new Entries(store)));
        routes.add(new AnalysisRoutes(calls));
        routes.add(new SignalRoutes());
        routes.add(own(new TerminalRoutes(config.services(), network, switchboard::incoming)));
        Central central = new Central(config.central, facilities, network, serial, switchboard::incoming, data.node());
        routes.add(central.routes());
        own(calls::stop);
        own(centre).start();
        own(central).start();
        if (config.http.isPresent()) {
            own(new HttpServer(config.http.get(), data.token(), store, metrics, routes));
        }
    }

    private <T extends AutoCloseable> T own(T part) {
        parts.push(part);
        return part;
    }
}
