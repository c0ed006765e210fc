package org.tipring.cli.serve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.Status;
import org.tipring.exchange.Config;
import org.tipring.exchange.Exchange;
import org.tipring.exchange.config.DataFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the exchange until it is told to stop. */
@Command(
        name = "serve",
        description = "Run the exchange, which answers calls.",
        footer = {
            "",
            "With no configuration it listens on loopback only, and answers 3615, 618, 1709 to 1711 and 2000.",
            "To start a file of your own:  tipring serve --print-config > tipring.toml"
        })
public final class ServeCommand implements Callable<Integer> {
    private final Console console;

    @Option(names = "--config", paramLabel = "FILE", description = "The settings, in TOML.")
    @Nullable
    Path file;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where to keep the database and the token (~/.local/share/tipring).")
    Path data = DataFolder.usual();

    @Option(names = "--check", description = "Check the settings and every site's pages, and start nothing.")
    boolean check;

    @Option(names = "--print-config", description = "Print the default settings.")
    boolean printConfig;

    @Option(names = "--hide-token", description = "Leave the token out of the console's link, as for a shared log.")
    boolean hidesToken;

    @Option(names = "--verbose", description = "Log each page and each step of a call.")
    boolean verbose;

    public ServeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (printConfig) {
            console.print(Config.defaults());
            return Status.DONE;
        }
        // The log's settings read this when the first logger is made.
        System.setProperty("tipring.log", verbose ? "DEBUG" : "INFO");
        Config config = file == null ? Config.parse("", Path.of("")) : Config.read(file);
        if (check) {
            List<String> problems = config.inspect();
            problems.forEach(console::complain);
            console.print(
                    problems.isEmpty() ? Objects.toString(file, "The default configuration") + " is in order.\n" : "");
            return problems.isEmpty() ? Status.DONE : Status.NEGATIVE;
        }
        Exchange exchange = Exchange.start(config, data);
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> {
                            exchange.close();
                            ((ch.qos.logback.classic.LoggerContext) LoggerFactory.getILoggerFactory()).stop();
                            // Being asked to stop is no failure, though the JVM's own status for a signal says so.
                            Runtime.getRuntime().halt(Status.DONE);
                        },
                        "stop"));
        console.print(new Welcome(config, data, Optional.of(exchange.token()).filter(token -> !hidesToken)).text());
        new CountDownLatch(1).await();
        return Status.DONE;
    }
}
