package org.tipring.cli.sms;

import org.tipring.cli.console.Console;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Groups the commands for messages. */
@Command(name = "sms", description = "Send and list an exchange's messages, or be an SMS telephone.")
public final class SmsCommand {
    private SmsCommand() {}

    public static CommandLine withActions(Console console) {
        return new CommandLine(new SmsCommand())
                .addSubcommand(new SendCommand(console))
                .addSubcommand(new ListCommand(console))
                .addSubcommand(new PhoneCommand(console))
                .addSubcommand(new MenuCommand(console));
    }
}
