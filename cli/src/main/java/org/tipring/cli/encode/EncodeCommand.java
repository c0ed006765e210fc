package org.tipring.cli.encode;

import org.tipring.cli.console.Console;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The parent of the commands that write signals. */
@Command(description = "Write a signal as audio, bytes or hex.", synopsisSubcommandLabel = "SIGNAL")
public final class EncodeCommand {
    private EncodeCommand() {}

    public static CommandLine withSignals(Console console) {
        return new CommandLine(new EncodeCommand())
                .addSubcommand("callerid", new EncodeCallerId(console))
                .addSubcommand("dtmf", new EncodeDtmf(console))
                .addSubcommand("sms", new EncodeSms(console))
                .addSubcommand("biis", new EncodeBiis(console))
                .addSubcommand("page", new EncodePage(console))
                .addSubcommand("sound", new EncodeSound(console));
    }
}
