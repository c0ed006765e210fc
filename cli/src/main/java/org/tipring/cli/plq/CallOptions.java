package org.tipring.cli.plq;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tipring.cli.console.Console;
import org.tipring.cli.dial.SipOptions;
import org.tipring.exchange.config.Setting;
import org.tipring.exchange.gauge.PlqCall;
import org.tipring.modem.CharacterFormat;
import org.tipring.modem.v22.V22;
import org.tipring.telemetry.plq.Address;
import org.tipring.telemetry.plq.Assumptions;
import org.tipring.telemetry.plq.SerialFormat;
import org.tipring.telemetry.plq.central.CentralEvent;
import org.tipring.telemetry.plq.central.CentralSession;
import org.tipring.telemetry.plq.central.Contact;
import org.tipring.telemetry.plq.link.Ending;
import org.tipring.telemetry.plq.link.LinkSettings;
import org.tipring.telemetry.plq.station.DemoStation;
import org.tipring.transport.DataCall;
import org.tipring.transport.Framing;
import org.tipring.transport.Network;
import org.tipring.transport.Release;
import org.tipring.transport.Stages;
import org.tipring.transport.serial.Keying;
import org.tipring.transport.serial.SerialLine;
import org.tipring.transport.serial.SerialSettings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which station to call and how, and the running of that call. */
final class CallOptions {
    private static final Pattern SERIAL = Pattern.compile("serial:(.+)|(/dev/.+|COM\\d+)");

    /** No call goes on for longer: a full archive takes under four hours at 1200 bit/s. */
    private static final Duration LONGEST_CALL = Duration.ofHours(12);

    enum Pace {
        PROMPT,
        SILENCE
    }

    enum Parity {
        EVEN,
        NONE
    }

    enum Via {
        HAYES,
        V25BIS,
        RADIO,
        LINE
    }

    @Parameters(
            index = "0",
            paramLabel = "ADDRESS",
            description =
                    "sip:NUMBER@HOST, tcp://HOST:PORT or serial:DEVICE. A number alone is on this machine's exchange.")
    String address = "";

    @Option(
            names = "--station",
            paramLabel = "CC-COM-TX",
            description = "Its address, in hex (the demo's, 10-123-456).")
    String station = DemoStation.ADDRESS.toString();

    @Option(
            names = "--central",
            paramLabel = "CC-COM-TX",
            description = "The address that it knows us by (10-123-001).")
    String central = DemoStation.CENTRAL.toString();

    @Option(names = "--trace", description = "Show every message on standard error.")
    boolean trace;

    @Option(names = "--framing", paramLabel = "FORM", description = "codewords (the default), sync or bare.")
    SerialFormat format = Assumptions.FORMAT;

    @Option(
            names = "--tac",
            paramLabel = "TIME",
            description = "How long to wait for an ACK; as the station has it (2s).")
    @Nullable
    String tac;

    @Option(names = "--repeats", paramLabel = "N", description = "How often to send again (3).")
    int repeats = Assumptions.REPEATS;

    @Option(
            names = "--ack",
            paramLabel = "WHEN",
            description = "prompt, or after the standard's silence. By TCP the default is prompt.")
    @Nullable
    Pace pace;

    @Option(names = "--no-poll-ack", description = "The station neither sends nor wants an ACK with a poll.")
    boolean noPollAck;

    @Option(names = "--baud", paramLabel = "N", description = "The speed of the line or the serial port (2400).")
    int baud = 2400;

    @Option(
            names = "--parity",
            paramLabel = "even|none",
            description = "After the eight bits, by SIP or serial (even).")
    Parity parity = Parity.EVEN;

    @Option(names = "--number", paramLabel = "DIGITS", description = "Have a modem on the serial port dial this.")
    String number = "";

    @Option(
            names = "--via",
            paramLabel = "KIND",
            description = "What is on the serial port: hayes (the default with --number), v25bis, radio or line.")
    @Nullable
    Via via;

    @Option(names = "--talt", paramLabel = "TIME", description = "From raising a radio's RTS to sending (100ms).")
    String talt = "100ms";

    @Option(names = "--no-dcd", description = "The radio has no DCD to wait for.")
    boolean noDcd;

    @Mixin
    SipOptions sip = new SipOptions();

    /** Makes the call, and returns its events. If it does not end well that is said, and there are none. */
    Optional<List<CentralEvent>> call(Console console, Function<Contact, CentralSession> task) throws IOException {
        Contact contact = new Contact(Address.parse(central), Address.parse(station), link());
        CentralSession session = task.apply(contact);
        List<CentralEvent> events = new ArrayList<>();
        CompletableFuture<Release> ended = new CompletableFuture<>();
        boolean connected;
        try (Network network = new Network();
                TransferBar bar = new TransferBar(console, !trace)) {
            Bearer bearer = open(network);
            DataCall call = bearer.call();
            call.loop().execute(() -> {
                PlqCall.run(call, session, event -> bar.unlessProgress(event).ifPresent(events::add));
                if (trace) {
                    new Trace(console.err(), format).follow(call);
                }
                call.onEnd(ended::complete);
            });
            try {
                Stages.await(ended, LONGEST_CALL);
            } finally {
                bearer.closing().run();
            }
            connected = call.isAnswered();
        }
        Ending ending = ((CentralEvent.Ended) events.get(events.size() - 1)).ending();
        if (ending.isDone()) {
            return Optional.of(events);
        }
        console.complain(
                ending.cause() == Ending.Cause.NO_ANSWER
                        ? "no answer from " + contact.station()
                                + "; a station is silent unless --station is its address and it knows --central"
                        : (connected ? "" : "the call failed: ") + ending.reason());
        return Optional.empty();
    }

    static <T> T first(List<CentralEvent> events, Class<T> type) {
        return events.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    private LinkSettings link() {
        boolean radio = via == Via.RADIO;
        boolean socket = !Bearer.isSip(address) && !SERIAL.matcher(address).matches();
        Set<LinkSettings.Option> options = EnumSet.noneOf(LinkSettings.Option.class);
        if (pace == null ? socket && !radio : pace == Pace.PROMPT) {
            options.add(LinkSettings.Option.PROMPT_ACK);
        }
        if (noPollAck) {
            options.add(LinkSettings.Option.NO_POLL_ACK);
        }
        if (radio) {
            options.add(LinkSettings.Option.SHARED_CHANNEL);
        }
        return new LinkSettings(
                format,
                tac == null ? Assumptions.TAC : Setting.parseDuration(tac),
                repeats,
                Assumptions.GROUP,
                Duration.ZERO,
                radio ? Setting.parseDuration(talt) : Duration.ZERO,
                baud,
                options);
    }

    private Bearer open(Network network) throws IOException {
        CharacterFormat characters = parity == Parity.EVEN ? CharacterFormat.EIGHT_E_1 : CharacterFormat.EIGHT_N_1;
        Matcher serial = SERIAL.matcher(address);
        if (!serial.matches()) {
            return Bearer.open(address, sip, (baud <= V22.SLOW ? V22.PLAIN : V22.BIS).withFormat(characters), network);
        }
        SerialSettings.Attached attached = switch (via != null ? via : number.isEmpty() ? Via.LINE : Via.HAYES) {
            case HAYES -> SerialSettings.Attached.MODEM;
            case V25BIS -> SerialSettings.Attached.V25BIS;
            case RADIO -> SerialSettings.Attached.RADIO;
            case LINE -> SerialSettings.Attached.LINE;
        };
        SerialSettings settings = new SerialSettings(
                Objects.requireNonNullElse(serial.group(1), serial.group(2)),
                baud,
                attached,
                Framing.RAW,
                List.of(),
                characters,
                new Keying(Setting.parseDuration(talt), !noDcd));
        SerialLine port = SerialLine.forCalling(network, settings);
        return new Bearer(port.call(number), port::close);
    }
}
