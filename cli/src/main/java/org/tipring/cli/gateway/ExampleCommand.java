package org.tipring.cli.gateway;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.Status;
import org.tipring.gateway.Timers;
import org.tipring.gateway.smgp.Dialect;
import org.tipring.transport.Network;
import org.tipring.transport.Stages;
import org.tipring.transport.gateway.GatewayAddress;
import org.tipring.transport.gateway.SmgpSession;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the example provider until its gateway goes. */
@Command(
        name = "example",
        description = "Run a small content provider of SMGP 1.38, with menus, a subscription, downloads and a chart.",
        footer = {
            "%nExample:",
            "  tipring serve --config examples/gateway.toml",
            "  tipring gateway example --transactions 9100 smgp://example:secret@127.0.0.1",
            "  tipring sms menu --from 201 9001"
        })
final class ExampleCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "ADDRESS", description = "smgp://ID:SECRET@HOST[:PORT]")
    String address = "";

    @Option(names = "--transactions", paramLabel = "PORT", description = "Log in to this port too, for extended SMGP.")
    @Nullable
    Integer transactions;

    ExampleCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        GatewayAddress gateway = GatewayAddress.parse(address);
        if (!gateway.protocol().equals("smgp")) {
            throw new IllegalArgumentException("the example speaks SMGP");
        }
        try (Network network = new Network()) {
            ExampleMenus menus = new ExampleMenus();
            SmgpSession session = SmgpSession.dial(
                    network.nextLoop(), gateway.server(), gateway.account(), Dialect.V1_38, Timers.SMGP, menus);
            menus.use(session);
            Stages.await(session.connection().opened(), Duration.ofMinutes(1));
            if (transactions != null) {
                InetSocketAddress extended =
                        InetSocketAddress.createUnresolved(gateway.server().getHostString(), transactions);
                SmgpSession second = SmgpSession.dial(
                        network.nextLoop(),
                        extended,
                        gateway.account(),
                        Dialect.V1_38,
                        Timers.EXTENDED_SMGP,
                        new ExampleBroker());
                Stages.await(second.connection().opened(), Duration.ofMinutes(1));
            }
            console.print("The example provider has logged in.\n");
            console.complain("the gateway has gone: "
                    + session.connection().ended().get().reason());
            return Status.DONE;
        }
    }
}
