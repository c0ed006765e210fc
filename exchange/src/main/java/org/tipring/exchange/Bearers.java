package org.tipring.exchange;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tipring.exchange.calls.ModemSettings;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Listening;
import org.tipring.exchange.config.NearMiss;
import org.tipring.exchange.config.NumberPlan;
import org.tipring.exchange.config.Setting;
import org.tipring.exchange.config.Table;
import org.tipring.modem.CharacterFormat;
import org.tipring.transport.Addresses;
import org.tipring.transport.Framing;
import org.tipring.transport.access.Credentials;
import org.tipring.transport.access.Networks;
import org.tipring.transport.serial.Keying;
import org.tipring.transport.serial.SerialSettings;
import org.tipring.transport.sip.Account;
import org.tipring.transport.sip.SipSettings;
import org.tipring.transport.sip.Trunk;
import org.tipring.transport.socket.PortSettings;
import org.tipring.transport.socket.Wire;
import org.tipring.videotex.x25.XotFrames;

/** The settings of everything by which calls come and go. */
record Bearers(
        Optional<SipSettings> sip, Map<String, Trunk> trunks, List<PortSettings> ports, Map<String, Serial> serial) {
    private static final int SIP_PORT = 5062;
    private static final int USUAL_SIP_PORT = 5060;

    record Serial(SerialSettings settings, String number) {}

    static Map<String, Trunk> readTrunks(Table file) throws ConfigException {
        Map<String, Trunk> trunks = new LinkedHashMap<>();
        for (Map.Entry<String, Table> named : file.named("trunks").entrySet()) {
            Table table = named.getValue();
            InetSocketAddress server = table.get("server").as(text -> Addresses.parse(text, USUAL_SIP_PORT));
            String domain = table.get("domain")
                    .text(
                            server.getPort() == USUAL_SIP_PORT
                                    ? Addresses.bracketed(server.getHostString())
                                    : Addresses.show(server));
            boolean tcp = table.get("transport").choice(Map.of("udp", false, "tcp", true), false);
            Optional<Credentials> credentials = table.get("user")
                    .optional(user ->
                            new Credentials(user.text(), table.get("password").secret()));
            boolean registers = table.get("register").flag(credentials.isPresent());
            List<String> sources = table.get("allow").texts(List.of());
            Networks allowed = table.get("allow").check(() -> Networks.of(sources));
            Optional<String> fromUser = table.get("from_user").optional(Setting::text);
            Trunk trunk = table.check(
                    () -> new Trunk(named.getKey(), server, tcp, domain, credentials, registers, allowed, fromUser));
            table.get("domain").check(() -> trunk.destination("1"));
            trunks.put(named.getKey(), trunk);
        }
        return trunks;
    }

    static Optional<SipSettings> readSip(Table file, Map<String, Trunk> trunks) throws ConfigException {
        Table table = file.table("sip");
        Listening listening = Listening.read(table, SIP_PORT);
        Optional<InetAddress> advertised = table.get("advertise")
                .optional(setting -> Networks.literal(setting.text())
                        .orElseThrow(() -> setting.mistake("it must be an address in figures")));
        Setting range = table.get("rtp_ports");
        String ports = range.text(SipSettings.FIRST_RTP_PORT + "-" + SipSettings.LAST_RTP_PORT)
                .replace(" ", "");
        if (!ports.matches("\\d{1,5}-\\d{1,5}")) {
            throw range.mistake("it must be a range such as \"20000-20999\"");
        }
        List<Account> accounts = readAccounts(file);
        int failures = file.table("limits").get("wrong_passwords").integer(1, 1000, 10);
        SipSettings settings = range.check(() -> new SipSettings(
                listening.address(),
                advertised,
                Integer.parseInt(ports.replaceFirst("-.*", "")),
                Integer.parseInt(ports.replaceFirst(".*-", "")),
                accounts,
                listening.allowed(),
                List.copyOf(trunks.values()),
                failures));
        return table.get("enabled").flag(true) ? Optional.of(settings) : Optional.empty();
    }

    static PortSettings readPort(Table table, NumberPlan<?> plan) throws ConfigException {
        Wire wire = table.get("protocol").choice(Wire.TCP);
        Listening listening = Listening.readOpen(table, wire == Wire.XOT ? XotFrames.PORT : 0);
        boolean audio = wire == Wire.AUDIOSOCKET;
        return new PortSettings(
                wire,
                listening.address(),
                audio && !table.get("number").isPresent() ? "" : readNumber(table, plan),
                audio ? Framing.RAW : readFraming(table, false),
                listening.allowed(),
                wire == Wire.WEBSOCKET ? table.get("origins").texts(List.of()) : List.of());
    }

    static Serial readSerial(Table table, NumberPlan<?> plan) throws ConfigException {
        String device = table.get("device").text();
        SerialSettings.Attached attached = table.get("attached").choice(SerialSettings.Attached.MINITEL);
        boolean minitel = attached == SerialSettings.Attached.MINITEL;
        int baud = table.get("baud").integer(50, 1_000_000, minitel ? 0 : 9600);
        List<String> setup =
                attached == SerialSettings.Attached.MODEM ? table.get("setup").texts(List.of()) : List.of();
        if (!setup.stream().allMatch(command -> command.matches("(?i)AT[ -~]*"))) {
            throw table.mistake("setup", "each command begins with AT");
        }
        CharacterFormat format = table.get("format")
                .choice(
                        Map.of("8n1", CharacterFormat.EIGHT_N_1, "8e1", CharacterFormat.EIGHT_E_1),
                        CharacterFormat.EIGHT_N_1);
        Keying keying = attached == SerialSettings.Attached.RADIO ? readKeying(table) : Keying.DEFAULT;
        return new Serial(
                new SerialSettings(device, baud, attached, readFraming(table, minitel), setup, format, keying),
                readNumber(table, plan));
    }

    private static Keying readKeying(Table table) throws ConfigException {
        Duration lead = table.get("rts_lead").duration(Keying.DEFAULT.lead());
        boolean awaitsCarrier = table.get("await_dcd").flag(Keying.DEFAULT.awaitsCarrier());
        return table.get("rts_lead").check(() -> new Keying(lead, awaitsCarrier));
    }

    private static List<Account> readAccounts(Table file) throws ConfigException {
        Map<String, Account> byUser = new LinkedHashMap<>();
        for (Map.Entry<String, Table> named : file.named("phones").entrySet()) {
            Table table = named.getValue();
            Account account = new Account(
                    new Credentials(
                            table.get("user").text(named.getKey()),
                            table.get("password").secret()),
                    named.getKey());
            if (byUser.putIfAbsent(account.credentials().user(), account) != null) {
                throw table.mistake("user", "another telephone has that user name");
            }
        }
        return List.copyOf(byUser.values());
    }

    private static Framing readFraming(Table table, boolean usuallyEven) throws ConfigException {
        return new Framing(
                ModemSettings.readParity(table.get("parity"), usuallyEven),
                table.get("pace").integer(0, 1_000_000, 0));
    }

    private static String readNumber(Table table, NumberPlan<?> plan) throws ConfigException {
        String number = table.get("number").text();
        if (plan.find(number).isEmpty()) {
            throw table.mistake(
                    "number",
                    "the dial plan has no " + number
                            + NearMiss.hint(number, plan.entries().keySet()));
        }
        return number;
    }
}
