package org.tipring.cli.gateway;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.Status;
import org.tipring.core.Printable;
import org.tipring.exchange.config.Setting;
import org.tipring.transport.gateway.GatewayClient;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Sends one message as a provider. */
@Command(
        name = "send",
        description = "Log in to a gateway as a provider, and send a message.",
        footer = {
            "%nExample:",
            "  tipring gateway send smgp://1234:secret@127.0.0.1 --from 1181234 --to 13800138000 --wait 5s Hello"
        })
final class SubmitCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            index = "0",
            paramLabel = "ADDRESS",
            description = {
                "smgp://ID:SECRET@HOST[:PORT][?dialect=1.38&service=NEWS]",
                "sgip://NAME:PASSWORD@HOST[:PORT][?node=N&company=N&listen=PORT]"
            })
    String address = "";

    @Parameters(index = "1", paramLabel = "TEXT", description = "The text.")
    String text = "";

    @Option(names = "--from", required = true, paramLabel = "NUMBER", description = "The provider's number.")
    String from = "";

    @Option(names = "--to", required = true, split = ",", paramLabel = "NUMBER", description = "The recipients.")
    List<String> to = new ArrayList<>();

    @Option(
            names = "--wait",
            paramLabel = "TIME",
            description = "Wait this long for the reports, and exit with 1 unless all say delivered.")
    @Nullable
    String wait;

    SubmitCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Duration patience = wait == null ? Duration.ZERO : Setting.parseDuration(wait);
        BlockingQueue<GatewayClient.Arrival> arrivals = new LinkedBlockingQueue<>(100_000);
        try (GatewayClient client = GatewayClient.connect(address, arrivals::offer)) {
            List<String> awaited = new ArrayList<>(client.send(from, to, text));
            console.print("Accepted as " + String.join(", ", new LinkedHashSet<>(awaited)) + "\n");
            boolean delivered = true;
            for (Instant deadline = Instant.now().plus(patience); wait != null && !awaited.isEmpty(); ) {
                GatewayClient.Arrival arrival =
                        arrivals.poll(Duration.between(Instant.now(), deadline).toMillis(), TimeUnit.MILLISECONDS);
                if (arrival instanceof GatewayClient.Arrival.Report report) {
                    delivered &= !awaited.remove(report.id()) || report.delivered();
                    console.print(Printable.escape(report.id() + " to " + report.to() + ": " + report.status()) + "\n");
                } else if (arrival instanceof GatewayClient.Arrival.Message message) {
                    console.print(Printable.escape("From " + message.from() + ": " + message.text()) + "\n");
                } else {
                    console.complain("no report came for " + String.join(", ", awaited));
                    return Status.NEGATIVE;
                }
            }
            return delivered ? Status.DONE : Status.NEGATIVE;
        }
    }
}
