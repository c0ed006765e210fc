package org.tipring.cli.gateway;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.event.Finding;
import org.tipring.analyser.event.Place;
import org.tipring.analyser.gateway.SgipFinding;
import org.tipring.analyser.gateway.SmgpFinding;
import org.tipring.analyser.view.JsonView;
import org.tipring.analyser.view.TextView;
import org.tipring.analyser.view.View;
import org.tipring.cli.console.Console;
import org.tipring.exchange.config.Setting;
import org.tipring.gateway.smgp.Dialect;
import org.tipring.gateway.smgp.StatusReport;
import org.tipring.transport.Addresses;
import org.tipring.transport.Loop;
import org.tipring.transport.Network;
import org.tipring.transport.access.Networks;
import org.tipring.transport.access.Secret;
import org.tipring.transport.gateway.GatewayAddress;
import org.tipring.transport.gateway.Simulation;
import org.tipring.transport.socket.Port;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs a gateway that keeps nothing. */
@Command(
        name = "simulate",
        description = "Accept any client on SMGP and SGIP, print each PDU, and return reports.",
        footer = {"%nExample:", "  tipring gateway simulate --state UNDELIV --error 4 --delay 2s"})
final class SimulateCommand implements Callable<Integer> {
    private final Console console;
    private final CompletableFuture<IOException> readerGone = new CompletableFuture<>();
    private final View view;

    @Option(names = "--smgp", paramLabel = "ADDRESS", description = "Where to listen for SMGP (127.0.0.1:8890).")
    String smgp = "127.0.0.1";

    @Option(names = "--sgip", paramLabel = "ADDRESS", description = "Where to listen for SGIP (127.0.0.1:8801).")
    String sgip = "127.0.0.1";

    @Option(
            names = "--password",
            paramLabel = "TEXT",
            description = "Check logins against this. Without it, any will do.")
    @Nullable
    String password;

    @Option(
            names = "--dialect",
            paramLabel = "NAME",
            description = "3, 1.38 or one-fee. Without it, as each login says.")
    @Nullable
    String dialect;

    @Option(names = "--result", paramLabel = "CODE", description = "The answer to each submission (0, success).")
    int result;

    @Option(
            names = "--state",
            paramLabel = "WORD",
            description = "Each report's state: DELIVRD, EXPIRED, UNDELIV or any other.")
    String state = StatusReport.DELIVERED;

    @Option(names = "--error", paramLabel = "CODE", description = "Each report's error code (0).")
    int error;

    @Option(names = "--delay", paramLabel = "TIME", description = "How long a report takes, such as 2s.")
    @Nullable
    String delay;

    @Option(names = "--echo", description = "Send each message back, as if from its recipient.")
    boolean echo;

    @Option(
            names = "--provider",
            paramLabel = "ADDRESS",
            description = "Where the SGIP client listens. Without it, reports go down its own connection.")
    @Nullable
    String provider;

    @Option(names = "--json", description = "Print one JSON object for each PDU.")
    boolean json;

    @Option(names = "--quiet", description = "Print no PDUs.")
    boolean quiet;

    SimulateCommand(Console console) {
        this.console = console;
        view = new TextView("PDUs");
    }

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        Simulation simulation = new Simulation(
                Optional.ofNullable(password).map(Secret::new),
                Optional.ofNullable(dialect).map(Dialect::parse),
                result,
                state,
                error,
                delay == null ? Duration.ZERO : Setting.parseDuration(delay),
                echo,
                Optional.ofNullable(provider).map(text -> address(text, GatewayAddress.SGIP_PORT)));
        try (Network network = new Network()) {
            Loop clock = network.nextLoop();
            Port first = Port.tcp(
                    network,
                    address(smgp, GatewayAddress.SMGP_PORT),
                    Networks.ANY,
                    simulation.smgp((sent, pdu) -> print(clock, sent, new SmgpFinding(pdu, dialect == null))));
            Port second = Port.tcp(
                    network,
                    address(sgip, GatewayAddress.SGIP_PORT),
                    Networks.ANY,
                    simulation.sgip((sent, pdu) -> print(clock, sent, new SgipFinding(pdu))));
            console.err()
                    .println("SMGP is on " + Addresses.show(first.address()) + " and SGIP on "
                            + Addresses.show(second.address()) + ".");
            throw readerGone.get();
        }
    }

    private static InetSocketAddress address(String text, int port) {
        return Addresses.parse(text.matches("\\d+") ? "127.0.0.1:" + text : text, port);
    }

    private void print(Loop clock, boolean sent, Finding finding) {
        if (quiet) {
            return;
        }
        Event event = new Event(
                new Place.Segment(clock.now(), sent ? "gateway" : "provider", sent ? "provider" : "gateway"), finding);
        synchronized (view) {
            try {
                console.print((json ? new JsonView("") : view).show(event));
            } catch (IOException failure) {
                readerGone.complete(failure);
            }
        }
    }
}
