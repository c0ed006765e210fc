package org.tipring.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.tipring.exchange.bridge.Bridge;
import org.tipring.exchange.bridge.Forward;
import org.tipring.exchange.callerid.CallerDisplay;
import org.tipring.exchange.callerid.CallerIdTest;
import org.tipring.exchange.calls.CallSettings;
import org.tipring.exchange.central.CentralSettings;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Listening;
import org.tipring.exchange.config.NumberPlan;
import org.tipring.exchange.config.Table;
import org.tipring.exchange.gauge.demo.GaugeService;
import org.tipring.exchange.http.HttpSettings;
import org.tipring.exchange.phones.SmsLine;
import org.tipring.exchange.service.ServiceType;
import org.tipring.exchange.store.Database;
import org.tipring.exchange.videotex.VideotexPlan;
import org.tipring.exchange.web.Webhook;
import org.tipring.transport.Addresses;
import org.tipring.transport.access.Secret;
import org.tipring.transport.sip.Trunk;
import org.tipring.transport.socket.PortSettings;
import org.tipring.videotex.Service;

/** Everything that an exchange is to do, read and checked. docs/exchange.md lists the keys. */
public final class Config {
    private static final Map<String, ServiceType> SERVICES = Map.of(
            "minitel",
            VideotexPlan.of(Service.MINITEL),
            "prestel",
            VideotexPlan.of(Service.PRESTEL),
            "naplps",
            VideotexPlan.of(Service.NAPLPS),
            "bridge",
            Bridge::read,
            "forward",
            Forward::read,
            "gauge",
            GaugeService::read,
            "sms",
            SmsLine::read,
            "callerid",
            CallerDisplay::read,
            "callerid-test",
            CallerIdTest::read);

    private static final int NCID_PORT = 3333;

    /** One number of the dial plan. */
    record Planned(String service, ServiceType.Plan plan) {}

    final NumberPlan<Planned> numbers = new NumberPlan<>();
    final Bearers bearers;
    final Optional<HttpSettings> http;
    final Optional<Listening> ncid;
    final Optional<Database> database;
    final CallSettings calls;
    final Messaging messaging;
    final CentralSettings central;
    final List<Webhook> webhooks = new ArrayList<>();

    private Config(Table file) throws IOException {
        Table defaults = Table.parse("the defaults", Path.of(""), defaults());
        Map<String, Trunk> trunks = Bearers.readTrunks(file);
        central = new CentralSettings(file.table("central"));
        Map<String, ServiceType> services = new HashMap<>(SERVICES);
        services.put("plq-alarms", central::readAlarmLine);
        for (Map.Entry<String, Table> named : (file.get("numbers").isPresent() ? file : defaults)
                .named("numbers")
                .entrySet()) {
            Table table = named.getValue();
            Planned planned = new Planned(
                    table.get("service").text().toLowerCase(Locale.ROOT),
                    table.get("service").choice(services).read(named.getKey(), table, trunks));
            table.check(() -> numbers.add(named.getKey(), planned));
        }
        List<PortSettings> ports = new ArrayList<>();
        boolean own = file.get("ports").isPresent();
        for (Table port : (own ? file : defaults).named("ports").values()) {
            // A default port is not opened for a number that the dial plan has dropped.
            if (own
                    || !port.get("number").isPresent()
                    || numbers.find(port.get("number").text()).isPresent()) {
                ports.add(Bearers.readPort(port, numbers));
            }
        }
        Map<String, Bearers.Serial> serial = new LinkedHashMap<>();
        for (Map.Entry<String, Table> port : file.named("serial").entrySet()) {
            serial.put(port.getKey(), Bearers.readSerial(port.getValue(), numbers));
        }
        // The demonstration station is one of the default numbers.
        boolean demonstration =
                !file.get("stations").isPresent() && !file.get("numbers").isPresent();
        central.readStations(
                (demonstration ? defaults : file).named("stations"),
                trunks,
                serial.keySet(),
                number -> numbers.find(number).isPresent());
        bearers = new Bearers(Bearers.readSip(file, trunks), trunks, ports, serial);
        http = HttpSettings.read(file.table("http"));
        ncid = ifEnabled(file.table("ncid"), Listening.readOpen(file.table("ncid"), NCID_PORT));
        database = file.get("database").optional(setting -> {
            Secret url = setting.secret();
            return setting.check(() -> Database.postgres(url.text()));
        });
        calls = CallSettings.read(file.table("limits"), file.table("log"));
        for (Table hook : file.named("webhooks").values()) {
            webhooks.add(Webhook.read(hook, "url"));
        }
        messaging = new Messaging(file, trunks);
        file.requireAllRead();
    }

    /** Reads a file. Whatever it leaves out has its default. */
    public static Config read(Path file) throws IOException {
        return new Config(Table.read(file));
    }

    /** Reads settings whose paths are relative to {@code folder}. The empty text gives the defaults. */
    public static Config parse(String toml, Path folder) throws IOException {
        return new Config(Table.parse("configuration", folder, toml));
    }

    /** Returns the defaults as a file, with comments, to start one's own from. */
    public static String defaults() throws IOException {
        try (InputStream text = Objects.requireNonNull(Config.class.getResourceAsStream("defaults.toml"))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Reads every site's pages, and returns what is wrong with them. None of it stops an exchange from starting. */
    public List<String> inspect() {
        return numbers.entries().values().stream()
                .flatMap(planned -> planned.plan().inspect().stream())
                .distinct()
                .toList();
    }

    /** Returns the kind of service at each number or pattern. */
    public Map<String, String> services() {
        Map<String, String> services = new LinkedHashMap<>();
        numbers.entries().forEach((number, planned) -> services.put(number, planned.service()));
        return services;
    }

    /** Returns the centre's numbers, Protocol 1 first, since that is assumed of a telephone that has never called. */
    List<SmsLine> smsLines() {
        return numbers.entries().values().stream()
                .map(Planned::plan)
                .filter(SmsLine.class::isInstance)
                .map(SmsLine.class::cast)
                .sorted(Comparator.comparing(SmsLine::protocol))
                .toList();
    }

    /** Something that listens. */
    public record Listener(String protocol, String address, Optional<String> number) {}

    public List<Listener> listeners() {
        List<Listener> all = new ArrayList<>();
        http.ifPresent(
                at -> all.add(new Listener("http", Addresses.show(at.listening().address()), Optional.empty())));
        bearers.sip().ifPresent(sip -> all.add(new Listener("sip", Addresses.show(sip.address()), Optional.empty())));
        bearers.ports()
                .forEach(port -> all.add(new Listener(
                        port.wire().label(),
                        Addresses.show(port.address()),
                        Optional.of(port.number()).filter(number -> !number.isEmpty()))));
        bearers.serial()
                .values()
                .forEach(port -> all.add(new Listener("serial", port.settings().device(), Optional.of(port.number()))));
        messaging.protocols.forEach((name, protocol) -> protocol.listeners()
                .forEach(at -> all.add(new Listener(name, Addresses.show(at.address()), Optional.empty()))));
        ncid.ifPresent(at -> all.add(new Listener("ncid", Addresses.show(at.address()), Optional.empty())));
        return all;
    }

    private static Optional<Listening> ifEnabled(Table table, Listening listening) throws ConfigException {
        return table.get("enabled").flag(true) ? Optional.of(listening) : Optional.empty();
    }
}
