package org.tipring.cli.plq;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tipring.cli.console.Console;
import org.tipring.cli.dial.SipOptions;
import org.tipring.exchange.gauge.PlqCall;
import org.tipring.exchange.gauge.StationHost;
import org.tipring.modem.CharacterFormat;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.SerialFormat;
import org.tipring.telemetry.plq.link.LinkSettings;
import org.tipring.telemetry.plq.parameter.Aspect;
import org.tipring.telemetry.plq.parameter.Callee;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.Subject;
import org.tipring.telemetry.plq.station.DemoStation;
import org.tipring.telemetry.plq.station.Station;
import org.tipring.transport.Addresses;
import org.tipring.transport.Call;
import org.tipring.transport.DataCall;
import org.tipring.transport.Framing;
import org.tipring.transport.Network;
import org.tipring.transport.access.Networks;
import org.tipring.transport.serial.Keying;
import org.tipring.transport.serial.SerialLine;
import org.tipring.transport.serial.SerialSettings;
import org.tipring.transport.sip.Bindings;
import org.tipring.transport.sip.SipEndpoint;
import org.tipring.transport.sip.SipSettings;
import org.tipring.transport.socket.Port;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a station is reached, and how it calls out. */
final class StationLines implements StationHost.Dialling {
    private static final int USUAL_PORT = 2000;

    @Option(
            names = "--listen",
            paramLabel = "HOST:PORT",
            description = "Take centrals and Minitels by TCP (127.0.0.1:2000).")
    @Nullable
    String listen;

    @Option(names = "--sip", paramLabel = "HOST:PORT", description = "Take them by SIP, with the soft modem.")
    @Nullable
    String sipAddress;

    @Option(
            names = "--serial",
            paramLabel = "DEVICE",
            description = "Take them on a serial port, set up as its link says.")
    @Nullable
    String device;

    @Option(
            names = "--serial-link",
            paramLabel = "LINK",
            description = "Which link that port is (link0, as the others are).")
    String serialLink = DemoStation.LINK.toString();

    @Option(names = "--no-dcd", description = "The radio has no DCD to wait for.")
    boolean noDcd;

    @Option(
            names = "--terminal",
            paramLabel = "HOST:PORT",
            description = "Take the local terminal by TCP, as lines of text.")
    @Nullable
    String terminal;

    @Option(names = "--allow", paramLabel = "NETWORK", description = "Who may connect, such as 10.0.0.0/8 (loopback).")
    List<String> allowed = new ArrayList<>();

    @Option(
            names = "--dial",
            paramLabel = "ADDRESS",
            description = "Where alarm calls go, with {} for the number: sip:{}@HOST, or tcp://HOST:PORT.")
    @Nullable
    String dial;

    @Option(names = "--trace", description = "Show every message on standard error.")
    boolean trace;

    @Mixin
    SipOptions sip = new SipOptions();

    private final List<Runnable> closings = new ArrayList<>();
    private final AtomicInteger serialCalls = new AtomicInteger();
    private @Nullable Network network;
    private @Nullable SerialLine serial;
    private Consumer<DataCall> tracer = call -> {};

    /** Opens every line, and returns what they are. */
    List<String> open(StationHost host, Console console) throws IOException {
        Network threads = new Network();
        network = threads;
        closings.add(threads::close);
        Networks networks = allowed.isEmpty() ? Networks.LOOPBACK : Networks.of(allowed);
        Parameters parameters = host.with(Station::parameters);
        SerialFormat format = LinkSettings.of(parameters, DemoStation.LINK).format();
        tracer = trace ? call -> new Trace(console.err(), format).follow(call) : tracer;
        BiConsumer<Call, Reference> answerer = (call, link) -> {
            DataCall data = StationHost.data(call);
            tracer.accept(data);
            host.answer(data, link);
        };
        List<String> opened = new ArrayList<>();
        if (listen != null || (sipAddress == null && device == null)) {
            InetSocketAddress address = Addresses.parse(Objects.requireNonNullElse(listen, "127.0.0.1"), USUAL_PORT);
            Port port = Port.tcp(threads, address, networks, call -> answerer.accept(call, DemoStation.LINK));
            closings.add(0, port::close);
            opened.add("tcp://" + Addresses.show(port.address()));
        }
        if (sipAddress != null) {
            InetSocketAddress address = Addresses.resolve(Addresses.parse(sipAddress, 5060));
            SipSettings settings = new SipSettings(
                    address,
                    Optional.empty(),
                    SipSettings.FIRST_RTP_PORT,
                    SipSettings.LAST_RTP_PORT,
                    List.of(),
                    networks,
                    List.of(),
                    1);
            SipEndpoint endpoint = new SipEndpoint(
                    threads, settings, Bindings.inMemory(), call -> answerer.accept(call, DemoStation.LINK));
            closings.add(0, endpoint::close);
            opened.add("sip:2000@" + Addresses.show(address));
        }
        if (device != null) {
            Reference link = Reference.parse(serialLink);
            if (!parameters.inService(Reference.Kind.LINK).contains(link)) {
                throw new IllegalArgumentException("the station has no link " + link + " in service");
            }
            boolean local = parameters.is(Subject.of(link), Aspect.USE, "terminal");
            SerialLine line = new SerialLine(threads, settings(device, parameters, link, local), "", call -> {
                occupy(call);
                if (local) {
                    host.answerTerminal((DataCall) call);
                } else {
                    answerer.accept(call, link);
                }
            });
            serial = line;
            closings.add(0, line::close);
            opened.add("serial:" + device);
        }
        if (terminal != null) {
            Port port = Port.tcp(threads, Addresses.parse(terminal, USUAL_PORT + 1), networks, host::answerTerminal);
            closings.add(0, port::close);
            opened.add("the local terminal at " + Addresses.show(port.address()));
        }
        return opened;
    }

    void close() {
        closings.forEach(Runnable::run);
    }

    @Override
    public boolean isFree(Reference link) {
        return !isSerial(link) || serialCalls.get() == 0;
    }

    @Override
    public DataCall call(Callee callee) throws IOException {
        DataCall call;
        if (serial != null && isSerial(callee.link())) {
            call = serial.call(callee.number());
            occupy(call);
        } else if (dial == null) {
            throw new IOException("there is no way to call out; give --dial or --serial");
        } else {
            Bearer bearer = Bearer.open(
                    dial.replace("{}", callee.number()), sip, PlqCall.MODEM, Objects.requireNonNull(network));
            call = bearer.call();
            // Closing waits for the call's own thread.
            call.onEnd(why -> new Thread(bearer.closing(), "alarm-line").start());
        }
        tracer.accept(call);
        return call;
    }

    private boolean isSerial(Reference link) {
        return serial != null && link.equals(Reference.parse(serialLink));
    }

    private void occupy(Call call) {
        serialCalls.incrementAndGet();
        call.onEnd(why -> serialCalls.decrementAndGet());
    }

    private SerialSettings settings(String name, Parameters parameters, Reference link, boolean local) {
        Subject subject = Subject.of(link);
        String characters = parameters.show(subject, Aspect.DATA_BITS) + " " + parameters.show(subject, Aspect.PARITY)
                + " " + parameters.show(subject, Aspect.STOP_BITS);
        if (!characters.matches("8 (even|none) 1")) {
            throw new IllegalArgumentException(link + " must have 8 data bits, even parity or none, and 1 stop bit");
        }
        SerialSettings.Attached attached = switch (parameters.show(subject, Aspect.MODEM)) {
            case "hayes" -> SerialSettings.Attached.MODEM;
            case "v25bis" -> SerialSettings.Attached.V25BIS;
            default -> SerialSettings.Attached.RADIO;
        };
        LinkSettings protocol = LinkSettings.of(parameters, link);
        return new SerialSettings(
                name,
                protocol.bitRate(),
                local ? SerialSettings.Attached.LINE : attached,
                Framing.RAW,
                Stream.of(parameters.show(subject, Aspect.MODEM_STRINGS).split("\\|", -1))
                        .filter(command -> command.startsWith("init="))
                        .map(command -> command.substring("init=".length()))
                        .toList(),
                characters.contains("even") ? CharacterFormat.EIGHT_E_1 : CharacterFormat.EIGHT_N_1,
                new Keying(protocol.talt(), !noDcd));
    }
}
