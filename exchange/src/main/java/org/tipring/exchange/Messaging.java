package org.tipring.exchange;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Listening;
import org.tipring.exchange.config.NumberPlan;
import org.tipring.exchange.config.Table;
import org.tipring.exchange.http.WebhookOutlet;
import org.tipring.exchange.messages.Centre;
import org.tipring.exchange.messages.Numbering;
import org.tipring.exchange.messages.Origin;
import org.tipring.exchange.messages.Rules;
import org.tipring.exchange.phones.PhoneOutlet;
import org.tipring.exchange.phones.SmsLine;
import org.tipring.exchange.phones.Subscriber;
import org.tipring.exchange.service.Facilities;
import org.tipring.exchange.smpp.Application;
import org.tipring.exchange.smpp.Provider;
import org.tipring.exchange.smpp.SmppServer;
import org.tipring.exchange.web.Webhook;
import org.tipring.transport.Framing;
import org.tipring.transport.Network;
import org.tipring.transport.access.Networks;
import org.tipring.transport.sip.Trunk;
import org.tipring.transport.sip.TrunkState;
import org.tipring.transport.socket.Port;
import org.tipring.transport.socket.PortSettings;
import org.tipring.transport.socket.Wire;

/** The message centre's settings, and the assembling of its outlets. docs/messages.md lists the keys. */
final class Messaging {
    private static final int SMPP_PORT = 2775;
    private static final Set<String> RESERVED = Set.of(Origin.PHONE, Origin.API, Origin.CENTRE, Rules.INBOX);

    private record Endpoint(Webhook hook, int window) {}

    final Rules rules;
    final Map<String, Subscriber> subscribers = new HashMap<>();
    final Optional<Listening> smpp;
    private final Set<String> names = new HashSet<>(RESERVED);
    private final List<Provider.Settings> providers = new ArrayList<>();
    private final List<Application.Settings> applications = new ArrayList<>();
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
        Map<String, String> reportOutlets = new HashMap<>(Map.of(Origin.PHONE, Origin.PHONE));
        for (Map.Entry<String, Table> named : file.named("subscribers").entrySet()) {
            String number = numbering.normalise(named.getKey());
            subscribers.put(number, Subscriber.read(named.getKey(), named.getValue(), trunks));
            rates.put(
                    Origin.PHONE + " " + number,
                    named.getValue().get("rate").decimal(0, 1_000_000, rates.getOrDefault(Origin.PHONE, 0.0)));
        }
        for (Map.Entry<String, Table> named : file.named("providers").entrySet()) {
            providers.add(Provider.Settings.read(claim(named), named.getValue()));
        }
        for (Map.Entry<String, Table> named : file.named("applications").entrySet()) {
            Application.Settings application = Application.Settings.read(claim(named), named.getValue());
            applications.add(application);
            rates.put(named.getKey(), application.rate());
            reportOutlets.put(named.getKey(), named.getKey());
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
                providers.stream().map(Provider.Settings::name).collect(Collectors.toSet()),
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
        Listening listening = Listening.read(file.table("smpp"), SMPP_PORT);
        // Every bind needs a password, so no address is shut out unless that is asked for.
        smpp = applications.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        file.table("smpp").get("allow").isPresent()
                                ? listening
                                : new Listening(listening.address(), Networks.ANY));
    }

    /** Gives the centre its outlets, and returns how its links stand. {@code own} is given whatever must be closed. */
    Supplier<List<TrunkState>> attach(
            Facilities facilities, List<SmsLine> lines, Network network, Consumer<AutoCloseable> own)
            throws IOException {
        Centre centre = facilities.subscribers().centre();
        centre.attach(
                Origin.PHONE,
                new PhoneOutlet(
                        lines, calls, ringing, facilities.subscribers(), facilities.dialler(), network::nextLoop));
        endpoints.forEach((name, endpoint) ->
                centre.attach(name, new WebhookOutlet(endpoint.hook(), endpoint.window(), facilities.web())));
        List<Application> accounts = applications.stream().map(Application::new).toList();
        accounts.forEach(account -> centre.attach(account.name(), account));
        if (smpp.isPresent()) {
            own.accept(new Port(
                    network,
                    new PortSettings(
                            Wire.TCP,
                            smpp.get().address(),
                            "",
                            Framing.RAW,
                            smpp.get().allowed(),
                            List.of()),
                    new SmppServer(accounts, centre)::accept));
        }
        List<Provider> links = new ArrayList<>();
        for (Provider.Settings settings : providers) {
            Provider provider = new Provider(settings, centre, network.nextLoop());
            own.accept(provider);
            centre.attach(settings.name(), provider);
            links.add(provider);
        }
        return () -> Stream.concat(
                        links.stream().map(Provider::state), accounts.stream().map(Application::state))
                .toList();
    }

    private NumberPlan<String> readRoutes(Table table, Numbering numbering) throws ConfigException {
        Map<String, String> outlets =
                byName(names.stream().filter(name -> !name.equals(Origin.API) && !name.equals(Origin.CENTRE)));
        NumberPlan<String> routes = new NumberPlan<>();
        for (String pattern : table.keys()) {
            String outlet = table.get(pattern).choice(outlets);
            table.get(pattern).check(() -> routes.add(numbering.normalisePattern(pattern), outlet));
        }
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
