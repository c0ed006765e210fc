package org.tipring.cli.telesoftware;

import org.tipring.cli.console.Console;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The parent of the commands for CET telesoftware. */
@Command(description = "Turn files into CET telesoftware frames, and back.", synopsisSubcommandLabel = "ACTION")
public final class TelesoftwareCommand {
    private TelesoftwareCommand() {}

    public static CommandLine withActions(Console console) {
        return new CommandLine(new TelesoftwareCommand())
                .addSubcommand("pack", new Pack(console))
                .addSubcommand("unpack", new Unpack(console));
    }
}
