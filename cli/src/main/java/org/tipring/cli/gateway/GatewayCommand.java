package org.tipring.cli.gateway;

import org.tipring.cli.console.Console;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Groups the commands for SMGP and SGIP. */
@Command(name = "gateway", description = "Be an SMGP or SGIP gateway to test against, or a provider to one.")
public final class GatewayCommand {
    private GatewayCommand() {}

    public static CommandLine withActions(Console console) {
        return new CommandLine(new GatewayCommand())
                .addSubcommand(new SimulateCommand(console))
                .addSubcommand(new SubmitCommand(console))
                .addSubcommand(new ExampleCommand(console));
    }
}
