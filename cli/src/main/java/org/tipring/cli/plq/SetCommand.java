package org.tipring.cli.plq;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.Status;
import org.tipring.telemetry.plq.central.CentralSession;
import org.tipring.telemetry.plq.parameter.SettingsText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Writes a station's parameters. */
@Command(
        name = "set",
        description = "Changes a station's settings, all together or not at all.",
        footer = "%n  tipring plq set 2000 threshold0.limit=3.2 analogue0.rolling=slope analogue0.rolling-slope=0.01")
final class SetCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    CallOptions options = new CallOptions();

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "NAME=VALUE",
            description = "The names are those that get shows.")
    List<String> changes = new ArrayList<>();

    SetCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Map<String, String> settings = SettingsText.parse(changes);
        if (settings.isEmpty()) {
            throw new IllegalArgumentException("there is nothing to set");
        }
        return options.call(console, contact -> CentralSession.set(contact, settings))
                        .isPresent()
                ? Status.DONE
                : Status.NEGATIVE;
    }
}
