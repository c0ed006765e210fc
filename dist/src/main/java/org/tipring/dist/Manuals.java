package org.tipring.dist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.tipring.cli.Tipring;
import org.tipring.cli.console.Console;
import org.tipring.exchange.Config;
import picocli.CommandLine;

/** Writes the man page, the shell completion and the example configuration into a folder. */
public final class Manuals {
    private final StringBuilder roff = new StringBuilder();

    private Manuals() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        CommandLine commands = Tipring.parser(Console.ofProcess());
        Files.writeString(folder.resolve("tipring.bash"), picocli.AutoComplete.bash("tipring", commands));
        Files.writeString(folder.resolve("tipring.1"), new Manuals().page(commands.getCommandSpec()));
        Files.writeString(folder.resolve("tipring.toml"), Config.defaults());
    }

    private String page(CommandLine.Model.CommandSpec root) {
        roff.append(
                ".TH TIPRING 1\n.SH NAME\ntipring \\- read, write and answer the data on analogue telephone lines\n");
        roff.append(".SH SYNOPSIS\n.B tipring\n.I COMMAND\n.RI [ OPTIONS ]\n.SH OPTIONS\nEvery command takes these.\n");
        root.options().forEach(this::option);
        roff.append(".SH COMMANDS\n");
        root.subcommands().values().forEach(this::command);
        roff.append(
                ".SH EXIT STATUS\n0 done; 1 nothing was found, or a check failed; 2 bad usage or unreadable input.\n");
        roff.append(".SH ENVIRONMENT\nJAVA_HOME chooses the JDK, and JAVA_OPTS adds options for it.\n");
        return roff.append(".SH SEE ALSO\nThe manual in /usr/share/tipring/docs.\n")
                .toString();
    }

    private void command(CommandLine command) {
        CommandLine.Model.CommandSpec spec = command.getCommandSpec();
        roff.append(".SS ").append(escape(spec.qualifiedName())).append('\n');
        text(spec.usageMessage().description());
        for (CommandLine.Model.PositionalParamSpec parameter : spec.positionalParameters()) {
            roff.append(".TP\n.I ").append(escape(parameter.paramLabel())).append('\n');
            text(parameter.description());
        }
        spec.options().stream()
                .filter(option -> !option.inherited() && !option.usageHelp() && !option.versionHelp())
                .forEach(this::option);
        if (!Arrays.equals(
                spec.usageMessage().footer(), spec.root().usageMessage().footer())) {
            roff.append(".PP\n.nf\n");
            text(spec.usageMessage().footer());
            roff.append(".fi\n");
        }
        spec.subcommands().values().forEach(this::command);
    }

    private void option(CommandLine.Model.OptionSpec option) {
        roff.append(".TP\n\\fB")
                .append(escape(String.join(", ", option.names())))
                .append("\\fR");
        roff.append(option.arity().max() == 0 ? "" : " \\fI" + escape(option.paramLabel()) + "\\fR")
                .append('\n');
        text(option.description());
    }

    private void text(String[] lines) {
        Stream.of(lines)
                .map(line -> line.replace("%n", "").replace("%%", "%"))
                .forEach(line -> roff.append("\\&").append(escape(line)).append('\n'));
    }

    private static String escape(String text) {
        return text.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq");
    }
}
