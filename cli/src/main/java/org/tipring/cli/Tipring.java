package org.tipring.cli;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.Status;
import org.tipring.cli.convert.ConvertCommand;
import org.tipring.cli.decode.DecodeCommand;
import org.tipring.cli.dial.DialCommand;
import org.tipring.cli.encode.EncodeCommand;
import org.tipring.cli.gateway.GatewayCommand;
import org.tipring.cli.plq.PlqCommand;
import org.tipring.cli.render.RenderCommand;
import org.tipring.cli.serve.ServeCommand;
import org.tipring.cli.sms.SmsCommand;
import org.tipring.cli.telesoftware.TelesoftwareCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The entry point. */
@Command(
        name = "tipring",
        description = "Reads, writes and answers the data that analogue telephone lines carry.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        versionProvider = Tipring.Version.class,
        footer = "%nExit status: 0 done, 1 nothing found or a check failed, 2 bad usage or unreadable input.")
public final class Tipring {
    @Option(names = "--debug", scope = CommandLine.ScopeType.INHERIT, order = 1000, description = "Show stack traces.")
    boolean debug;

    private Tipring() {}

    public static void main(String[] arguments) {
        System.exit(run(Console.ofProcess(), arguments));
    }

    /** Runs a command, and returns its exit status. */
    public static int run(Console console, String... arguments) {
        return parser(console, arguments).execute(arguments);
    }

    /** Returns the commands, ready for some arguments; with none, all of them. */
    public static CommandLine parser(Console console, String... arguments) {
        Tipring root = new Tipring();
        CommandLine parser = new CommandLine(root);
        Map<String, Supplier<CommandLine>> commands = commands(console);
        // Building a command takes tens of milliseconds, so only the one that is named is built.
        boolean named = arguments.length > 0 && commands.containsKey(arguments[0]);
        commands.forEach((name, command) -> {
            if (!named || name.equals(arguments[0])) {
                parser.addSubcommand(name, command.get());
            }
        });
        parser.setExpandAtFiles(false)
                .setOut(new PrintWriter(new OutputStreamWriter(console.out(), StandardCharsets.UTF_8), true))
                .setErr(console.err())
                .setParameterExceptionHandler((mistake, unused) -> usageError(console, mistake))
                .setExecutionExceptionHandler((failure, unused, parsed) -> failure(console, failure));
        Choices.register(parser);
        console.showTracesWhen(() -> root.debug);
        return parser;
    }

    private static Map<String, Supplier<CommandLine>> commands(Console console) {
        Map<String, Supplier<CommandLine>> commands = new LinkedHashMap<>();
        commands.put("decode", () -> new CommandLine(new DecodeCommand(console)));
        commands.put("encode", () -> EncodeCommand.withSignals(console));
        commands.put("render", () -> new CommandLine(new RenderCommand(console)));
        commands.put("convert", () -> new CommandLine(new ConvertCommand(console)));
        commands.put("telesoftware", () -> TelesoftwareCommand.withActions(console));
        commands.put("serve", () -> new CommandLine(new ServeCommand(console)));
        commands.put("dial", () -> new CommandLine(new DialCommand(console)));
        commands.put("sms", () -> SmsCommand.withActions(console));
        commands.put("gateway", () -> GatewayCommand.withActions(console));
        commands.put("plq", () -> PlqCommand.withActions(console));
        return commands;
    }

    private static int usageError(Console console, CommandLine.ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        if ("Missing required subcommand".equals(mistake.getMessage())) {
            command.usage(console.err());
        } else {
            console.complain(String.valueOf(mistake.getMessage()));
            CommandLine.UnmatchedArgumentException.printSuggestions(mistake, console.err());
            console.err().println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return Status.UNUSABLE;
    }

    private static int failure(Console console, Exception failure) {
        if (!(failure instanceof Console.ReaderGone)) {
            console.complain(console.explain(failure));
        }
        return failure instanceof Console.ReaderGone ? Status.DONE : Status.UNUSABLE;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Tipring.class.getPackage().getImplementationVersion();
            return new String[] {"tipring " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
