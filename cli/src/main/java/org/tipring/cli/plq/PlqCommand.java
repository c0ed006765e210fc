package org.tipring.cli.plq;

import org.tipring.cli.console.Console;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Groups the commands for PLQ 2000. */
@Command(name = "plq", description = "Read and set PLQ 2000 river and rain gauges, or be one.")
public final class PlqCommand {
    private PlqCommand() {}

    public static CommandLine withActions(Console console) {
        return new CommandLine(new PlqCommand())
                .addSubcommand(new PollCommand(console))
                .addSubcommand(new ReadCommand(console))
                .addSubcommand(new GetCommand(console))
                .addSubcommand(new SetCommand(console))
                .addSubcommand(new AcknowledgeCommand(console))
                .addSubcommand(new ExportCommand(console))
                .addSubcommand(new StationCommand(console))
                .addSubcommand(new SimulateCommand(console));
    }
}
