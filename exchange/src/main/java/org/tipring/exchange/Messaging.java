package org.tipring.exchange;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.NumberPlan;
import org.tipring.exchange.config.Table;
import org.tipring.exchange.http.ChargeRoutes;
import org.tipring.exchange.http.MessageRoutes;
import org.tipring.exchange.http.Routes;
import org.tipring.exchange.http.WebhookOutlet;
import org.tipring.exchange.links.LinkProtocol;
import org.tipring.exchange.links.Workshop;
import org.tipring.exchange.messages.Centre;
import org.tipring.exchange.messages.Ledger;
import org.tipring.exchange.messages.Numbering;
import org.tipring.exchange.messages.Origin;
import org.tipring.exchange.messages.Rules;
import org.tipring.exchange.phones.PhoneOutlet;
import org.tipring.exchange.phones.SmsLine;
import org.tipring.exchange.phones.Subscriber;
import org.tipring.exchange.service.Facilities;
import org.tipring.exchange.sgip.Sgip;
import org.tipring.exchange.smgp.Smgp;
import org.tipring.exchange.smpp.Smpp;
import org.tipring.exchange.web.Webhook;
import org.tipring.transport.Network;
import org.tipring.transport.sip.Trunk;

/** The message centre's settings, and the assembling of its outlets. docs/messages.md lists the keys. */
final class Messaging {
    private static final Set<String> RESERVED =
            Set.of(Origin.PHONE, Origin.API, Origin.CENTRE, Rules.INBOX, Sgip.GATEWAYS);

    private record Endpoint(Webhook hook, int window) {}

    final Rules rules;
    final Map<String, Subscriber> subscribers = new HashMap<>();
    final Map<String, LinkProtocol> protocols =
            new TreeMap<>(Map.of("smpp", new Smpp(), "smgp", new Smgp(), "sgip", new Sgip()));
    private final Set<String> names = new HashSet<>(RESERVED);
    private final Map<String, Endpoint> endpoints = new HashMap<>();
    private final int calls;
    private final Duration ringing;

    Messaging(Table file, Map<String, Trunk> trunks) throws ConfigException {
        Table sms = file.table("sms");
        Numbering numbering = new Numbering(
                digits(sms, "country", ""),
                digits(sms, "national_prefix", "0"),
                digits(sms, "international_prefix", "00"));
        Map<String, Double> rates = new HashMap<>(Map.of(
                Origin.PHONE,
                sms.get("phone_rate").decimal(0, 1_000_000, 0),
                Origin.API,
                sms.get("api_rate").decimal(0, 1_000_000, 0)));
        Map<String, String> reportOutlets =
                new HashMap<>(Map.of(Origin.PHONE, Origin.PHONE, Sgip.GATEWAYS, Sgip.GATEWAYS));
        for (Map.Entry<String, Table> named : file.named("subscribers").entrySet()) {
            String number = numbering.normalise(named.getKey());
            subscribers.put(number, Subscriber.read(named.getKey(), named.getValue(), trunks));
            rates.put(
                    Origin.PHONE + " " + number,
                    named.getValue().get("rate").decimal(0, 1_000_000, rates.getOrDefault(Origin.PHONE, 0.0)));
        }
        LinkProtocol usual = Objects.requireNonNull(protocols.get("smpp"));
        for (Map.Entry<String, Table> named : file.named("providers").entrySet()) {
            named.getValue().get("protocol").choice(protocols, usual).readProvider(claim(named), named.getValue());
        }
        for (Map.Entry<String, Table> named : file.named("applications").entrySet()) {
            named.getValue().get("protocol").choice(protocols, usual).readApplication(claim(named), named.getValue());
            rates.put(named.getKey(), named.getValue().get("rate").decimal(0, 1_000_000, 0));
            reportOutlets.put(named.getKey(), named.getKey());
        }
        for (Map.Entry<String, LinkProtocol> protocol : protocols.entrySet()) {
            protocol.getValue().readCommon(file.table(protocol.getKey()));
        }
        for (Map.Entry<String, Table> named : file.named("endpoints").entrySet()) {
            endpoints.put(
                    claim(named),
                    new Endpoint(
                            Webhook.read(named.getValue(), "url"),
                            named.getValue().get("window").integer(1, 1000, 4)));
        }
        sms.get("api_reports")
                .optional(setting -> setting.choice(byName(endpoints.keySet().stream())))
                .ifPresent(endpoint -> reportOutlets.put(Origin.API, endpoint));
        Set<String> phones = Stream.concat(
                        subscribers.keySet().stream(),
                        file.named("phones").keySet().stream().map(numbering::normalise))
                .collect(Collectors.toSet());
        rules = new Rules(
                numbering,
                readRoutes(file.table("routes"), numbering),
                phones,
                Set.copyOf(file.named("providers").keySet()),
                reportOutlets,
                rates,
                sms.get("validity").duration(Duration.ofDays(3)),
                sms.get("retry").duration(Duration.ofSeconds(30)),
                sms.get("lease").duration(Duration.ofSeconds(30)),
                sms.get("wait_for_parts").duration(Duration.ofMinutes(15)),
                sms.get("keep").duration(Duration.ofDays(365)),
                sms.get("max_queued").integer(1, Integer.MAX_VALUE, 5_000_000));
        calls = sms.get("calls").integer(1, 10_000, 16);
        ringing = sms.get("ring").duration(Duration.ofSeconds(30));
    }

    /** Gives the centre its outlets, and returns its part of the API. {@code own} is given whatever must be closed. */
    List<Routes> attach(Facilities facilities, List<SmsLine> lines, Network network, Consumer<AutoCloseable> own)
            throws IOException {
        Centre centre = facilities.subscribers().centre();
        centre.attach(
                Origin.PHONE,
                new PhoneOutlet(
                        lines, calls, ringing, facilities.subscribers(), facilities.dialler(), network::nextLoop));
        endpoints.forEach((name, endpoint) ->
                centre.attach(name, new WebhookOutlet(endpoint.hook(), endpoint.window(), facilities.web())));
        Workshop workshop = new Workshop(
                centre, facilities.store(), facilities.web(), network, own, new ArrayList<>(), new ArrayList<>());
        for (LinkProtocol protocol : protocols.values()) {
            protocol.start(workshop);
        }
        workshop.routes()
                .add(new MessageRoutes(
                        centre,
                        () -> workshop.states().stream().map(Supplier::get).toList()));
        workshop.routes().add(new ChargeRoutes(new Ledger(facilities.store()), centre.numbering()));
        return workshop.routes();
    }

    private NumberPlan<String> readRoutes(Table table, Numbering numbering) throws ConfigException {
        Map<String, String> outlets = byName(names.stream()
                .filter(name ->
                        !Set.of(Origin.API, Origin.CENTRE, Sgip.GATEWAYS).contains(name)));
        NumberPlan<String> routes = new NumberPlan<>();
        for (String pattern : table.keys()) {
            String outlet = table.get(pattern).choice(outlets);
            table.get(pattern).check(() -> routes.add(numbering.normalisePattern(pattern), outlet));
        }
        protocols
                .values()
                .forEach(protocol -> protocol.routes().forEach((pattern, outlet) -> {
                    if (!routes.entries().containsKey(pattern)) {
                        routes.add(pattern, outlet);
                    }
                }));
        return routes;
    }

    private String claim(Map.Entry<String, Table> named) throws ConfigException {
        if (!named.getKey().matches("[\\w.-]+") || !names.add(named.getKey())) {
            throw named.getValue()
                    .mistake(
                            "",
                            "each provider, application and endpoint needs a name of its own, in letters and digits");
        }
        return named.getKey();
    }

    private static Map<String, String> byName(Stream<String> names) {
        return names.collect(Collectors.toMap(name -> name, name -> name));
    }

    private static String digits(Table table, String key, String otherwise) throws ConfigException {
        String digits = table.get(key).text(otherwise).replaceFirst("^\\+", "");
        if (!digits.matches("\\d{0,4}")) {
            throw table.mistake(key, "it must be up to four digits");
        }
        return digits;
    }
}
