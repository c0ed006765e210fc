package org.tipring.exchange.central;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tipring.exchange.calls.LiveCall;
import org.tipring.exchange.calls.ModemSettings;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Table;
import org.tipring.exchange.service.Dialler;
import org.tipring.exchange.service.Facilities;
import org.tipring.transport.Call;
import org.tipring.transport.CallInfo;
import org.tipring.transport.Caller;
import org.tipring.transport.DataCall;
import org.tipring.transport.Framing;
import org.tipring.transport.LocalCalls;
import org.tipring.transport.Loop;
import org.tipring.transport.ModemCall;
import org.tipring.transport.Network;
import org.tipring.transport.Workers;
import org.tipring.transport.serial.SerialLine;
import org.tipring.transport.sip.Destination;
import org.tipring.transport.sip.Trunk;
import org.tipring.transport.socket.Remote;

/** How a station is reached. */
interface Way {
    /** How the central's calls appear in the log, and to a station that shows who is calling. */
    String NAME = "PLQ central";

    /** Makes a call on a thread of its own choice. It is placed when it is connected. */
    CompletableFuture<DataCall> call(Lines lines);

    /**
     * What calls are made with.
     *
     * @param serial the open ports, by name
     * @param switchboard takes a call to one of the exchange's own numbers
     */
    record Lines(Facilities facilities, Network network, Map<String, SerialLine> serial, Consumer<Call> switchboard) {}

    /**
     * Reads {@code dial}, and what goes with it.
     *
     * @param ports the names of the serial ports
     * @param own tells whether a number is in the dial plan
     */
    static Way read(Table table, Map<String, Trunk> trunks, Set<String> ports, Predicate<String> own)
            throws ConfigException {
        if (table.get("serial").isPresent()) {
            String port =
                    table.get("serial").choice(ports.stream().collect(Collectors.toMap(name -> name, name -> name)));
            String number = table.get("dial").text("");
            return lines ->
                    logged(lines, requireNonNull(lines.serial().get(port)).call(number));
        }
        String dial = table.get("dial").text();
        if (dial.contains("://")) {
            Remote remote = table.get("dial").as(Remote::parse);
            return lines -> logged(lines, remote.call(lines.network().nextLoop(), Framing.RAW));
        }
        if (!dial.matches("(?i)sip:.*|\\+?[0-9*#]+")) {
            throw table.mistake("dial", "it must be a telephone number, a sip: address, or tcp://host:port");
        }
        Optional<Trunk> trunk = table.get("trunk").optional(setting -> setting.choice(trunks));
        if (trunk.isEmpty() && own.test(dial)) {
            return lines -> CompletableFuture.completedFuture(LocalCalls.data(
                    CallInfo.incoming("local", "local", new Caller("", NAME, false), dial),
                    lines.network().nextLoop(),
                    Framing.RAW,
                    lines.switchboard()));
        }
        Optional<Destination> fixed = dial.contains(":")
                ? Optional.of(table.get("dial").as(uri -> Destination.of(uri, Optional.empty())))
                : trunk.map(way -> way.destination(dial));
        ModemSettings modem = LinkKeys.readModem(table);
        Caller caller = new Caller(table.get("calls_from").text(""), NAME, false);
        return lines -> {
            Dialler dialler = lines.facilities().dialler();
            Loop loop = lines.network().nextLoop();
            return (fixed.isPresent() ? CompletableFuture.completedFuture(fixed) : dialler.locate(dial))
                    .thenApplyAsync(
                            found -> {
                                LiveCall live = dialler.call(
                                                found.orElseThrow(() -> new IllegalStateException(
                                                        "no adapter is registered as " + dial)),
                                                caller,
                                                loop)
                                        .orElseThrow(() -> new IllegalStateException("SIP is turned off"));
                                live.assign("plq-central", false);
                                return new ModemCall(
                                        live.audio().orElseThrow(), modem.type(), modem.levelDbm0(), modem.framing());
                            },
                            loop);
        };
    }

    private static CompletableFuture<DataCall> logged(Lines lines, DataCall call) {
        return Workers.submit(call.loop(), () -> {
            lines.facilities().calls().open(call).assign("plq-central", false);
            return call;
        });
    }
}
