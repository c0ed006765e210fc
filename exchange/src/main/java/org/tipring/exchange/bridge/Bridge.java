package org.tipring.exchange.bridge;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.exchange.calls.LiveCall;
import org.tipring.exchange.calls.ModemSettings;
import org.tipring.exchange.config.ConfigException;
import org.tipring.exchange.config.Table;
import org.tipring.exchange.service.Answerer;
import org.tipring.exchange.service.ServiceType;
import org.tipring.transport.DataCall;
import org.tipring.transport.Framing;
import org.tipring.transport.Release;
import org.tipring.transport.sip.Trunk;
import org.tipring.transport.socket.Remote;
import org.tipring.transport.xot.TerminalCall;

/**
 * Joins a terminal to a TCP or WebSocket service. The target is the configuration's, and nothing that the caller sends
 * can change it.
 *
 * @param framing of the target's side
 * @param greeting whether to open with the lines that MiniPavi expects from a modem
 * @param pad whether the caller may give commands, as to a Transpac PAD
 */
public record Bridge(Remote target, Framing framing, ModemSettings modem, boolean greeting, boolean pad)
        implements Answerer {
    /** A service can send in a moment what takes a modem minutes. It is made to wait beyond this. */
    static final int BACKLOG = 2048;

    public static ServiceType.Plan read(String number, Table table, Map<String, Trunk> trunks) throws ConfigException {
        Bridge bridge = new Bridge(
                table.get("to").as(Remote::parse),
                new Framing(ModemSettings.readParity(table.get("to_parity"), false), 0),
                ModemSettings.read(table),
                table.get("minipavi").flag(false),
                table.get("pad").flag(false));
        if (bridge.pad && !bridge.target.uri().getScheme().equalsIgnoreCase("xot")) {
            throw table.mistake("pad", "only a bridge to xot:// can be a PAD");
        }
        return facilities -> bridge;
    }

    @Override
    public void answer(LiveCall call) {
        DataCall terminal = call.data(modem, Optional.empty());
        DataCall service = target.call(terminal.loop(), framing);
        Optional<PadSession> session = pad && service instanceof TerminalCall host
                ? Optional.of(new PadSession(terminal, host))
                : Optional.empty();
        terminal.onEnd(service::finish);
        terminal.onEnd(why -> service.schedule(Duration.ofSeconds(1), () -> service.hangUp(why)));
        service.onEnd(why -> {
            if (!service.isAnswered() && !terminal.isOver()) {
                call.warn(why.reason());
                terminal.send(Bytes.ofLatin1("\f\r\nSERVICE UNAVAILABLE\r\n"));
            }
            session.ifPresent(PadSession::sayCleared);
            terminal.finish(service.isAnswered() ? Release.Cause.NORMAL.because("the service hung up") : why);
        });
        terminal.onAnswer(() -> {
            call.note("bridged to " + target);
            if (greeting) {
                service.send(Bytes.ofLatin1(
                        "CALLFROM " + call.caller().number().replaceAll("[^0-9+]", "") + "\nSTARTURL \nPCE 0\n"));
            }
            service.connect(session.map(PadSession::fromHost).orElseGet(() -> relay(service, terminal)));
        });
        terminal.connect(session.map(PadSession::fromTerminal).orElseGet(() -> relay(terminal, service)));
    }

    private static DataCall.Listener relay(DataCall from, DataCall to) {
        return new DataCall.Listener() {
            @Override
            public void received(Bytes data) {
                to.send(data);
                from.holdInput(to.waiting() > BACKLOG);
            }

            @Override
            public void drained() {
                to.holdInput(false);
            }
        };
    }
}
