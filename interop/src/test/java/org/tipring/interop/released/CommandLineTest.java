package org.tipring.interop.released;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tipring.cli.Tipring;
import org.tipring.cli.console.Console;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

class CommandLineTest {
    private final List<String> lines = new ArrayList<>();

    @Test
    void noCommandOptionOrValueIsTakenAwayAndNoneBecomesNecessary() throws IOException {
        describe(Tipring.parser(Console.ofProcess()).getCommandSpec());

        Ledger.check("commands", lines);
    }

    private void describe(CommandSpec command) {
        String name = command.qualifiedName();
        lines.add(name + " needs "
                + command.args().stream()
                        .filter(ArgSpec::required)
                        .map(argument -> argument instanceof OptionSpec option ? option.longestName() : "an argument")
                        .sorted()
                        .toList());
        command.positionalParameters()
                .forEach(parameter -> lines.add(name + " takes an argument at " + parameter.index()));
        for (OptionSpec option : command.options()) {
            if (!option.inherited()) {
                Stream.of(option.names())
                        .forEach(flag ->
                                lines.add(name + " " + flag + (option.arity().max() > 0 ? "=" : "")));
                Objects.requireNonNullElse(option.completionCandidates(), List.<String>of())
                        .forEach(value -> lines.add(name + " " + option.longestName() + "=" + value));
            }
        }
        command.subcommands().values().forEach(subcommand -> describe(subcommand.getCommandSpec()));
    }
}
