package org.tipring.cli.dial;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tipring.modem.link.FskLink;
import org.tipring.modem.link.ModemType;
import org.tipring.transport.AudioCall;
import org.tipring.transport.Caller;
import org.tipring.transport.DataCall;
import org.tipring.transport.Framing;
import org.tipring.transport.Loop;
import org.tipring.transport.ModemCall;
import org.tipring.transport.Network;
import org.tipring.transport.Release;
import org.tipring.transport.serial.SerialLine;
import org.tipring.transport.serial.SerialSettings;
import org.tipring.transport.sip.Bindings;
import org.tipring.transport.sip.Destination;
import org.tipring.transport.sip.SipEndpoint;
import org.tipring.transport.sip.SipSettings;
import org.tipring.transport.socket.Remote;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How to reach a service. */
final class LineOptions {
    private static final Pattern SERIAL = Pattern.compile("serial:(.+)|(/dev/.+|COM\\d+)");

    enum Parity {
        EVEN,
        NONE
    }

    enum Modem {
        V23,
        V21,
        BELL103,
        V22,
        V22BIS,
        BELL212A
    }

    /**
     * A call, ready to be placed.
     *
     * @param bearer to be closed after it
     */
    record Line(DataCall call, boolean parity, Runnable bearer) {}

    @Option(
            names = "--parity",
            paramLabel = "even|none",
            description = "Even by SIP and serial, none by TCP and WebSocket.")
    @Nullable
    Parity parity;

    @Option(
            names = "--modem",
            paramLabel = "MODEM",
            description = "By SIP: v23 (the default), v21, bell103, v22, v22bis or bell212a.")
    Modem modem = Modem.V23;

    @Option(names = "--dtmf", paramLabel = "KEYS", description = "By SIP: keys to signal once the call is answered.")
    String dtmf = "";

    @Option(names = "--baud", paramLabel = "N", description = "The speed of a serial port (1200).")
    int baud = 1200;

    @Option(names = "--number", paramLabel = "DIGITS", description = "Have a modem on the serial port dial this.")
    @Nullable
    String number;

    @Option(names = "--v25bis", description = "That modem takes the commands of V.25bis, not Hayes's.")
    boolean v25bis;

    @Mixin
    SipOptions sip = new SipOptions();

    Line open(String address, Network network, Consumer<String> warnings) throws IOException {
        Matcher serial = SERIAL.matcher(address);
        if (serial.matches()) {
            SerialSettings settings = new SerialSettings(
                    Objects.requireNonNullElse(serial.group(1), serial.group(2)),
                    baud,
                    number == null
                            ? SerialSettings.Attached.LINE
                            : v25bis ? SerialSettings.Attached.V25BIS : SerialSettings.Attached.MODEM,
                    Framing.RAW,
                    List.of());
            SerialLine port = SerialLine.forCalling(network, settings);
            return new Line(port.call(Objects.requireNonNullElse(number, "")), parity != Parity.NONE, port::close);
        }
        if (address.matches("(?i)sips?:.*|\\+?\\d+")) {
            return bySip(sip.destination(address), network, warnings);
        }
        Remote remote = Remote.parse(address.contains("://") ? address : "tcp://" + address);
        return new Line(remote.call(network.nextLoop(), Framing.RAW), parity == Parity.EVEN, () -> {});
    }

    private Line bySip(Destination destination, Network network, Consumer<String> warnings) throws IOException {
        if (!dtmf.matches("[0-9*#A-D]{0,64}")) {
            throw new IllegalArgumentException("--dtmf takes digits, *, # and A to D");
        }
        SipEndpoint endpoint = new SipEndpoint(
                network,
                SipSettings.forCalling(destination.server(), List.of()),
                Bindings.inMemory(),
                call -> call.hangUp(Release.Cause.BUSY.because("busy")));
        Loop loop = network.nextLoop();
        AudioCall audio = endpoint.call(destination, Caller.of(sip.number().orElse("")), loop);
        audio.onAnswer(() -> {
            if (!dtmf.isEmpty() && !audio.signalKeys(dtmf)) {
                warnings.accept("the far end does not take signalled keys");
            }
        });
        ModemType type =
                Objects.requireNonNull(ModemCall.typesByName().get(modem.name().toLowerCase(Locale.ROOT)));
        return new Line(
                new ModemCall(audio, type, FskLink.DEFAULT_LEVEL_DBM0, Framing.RAW),
                parity != Parity.NONE,
                endpoint::close);
    }
}
