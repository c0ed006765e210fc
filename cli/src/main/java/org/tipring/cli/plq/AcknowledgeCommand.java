package org.tipring.cli.plq;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.Status;
import org.tipring.telemetry.plq.central.CentralSession;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Calls a station back. */
@Command(name = "acknowledge", description = "Acknowledges the alarms that a station has delivered.")
final class AcknowledgeCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    CallOptions options = new CallOptions();

    AcknowledgeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        return options.call(console, CentralSession::acknowledge).isPresent() ? Status.DONE : Status.NEGATIVE;
    }
}
