package org.tipring.cli.plq;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.Status;
import org.tipring.core.Printable;
import org.tipring.telemetry.plq.central.CentralEvent;
import org.tipring.telemetry.plq.central.CentralSession;
import org.tipring.telemetry.plq.parameter.Setting;
import org.tipring.telemetry.plq.parameter.SettingsText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Reads a station's parameters. */
@Command(
        name = "get",
        description = "Shows a station's settings, in the form that set and station read.",
        footer = "%n  tipring plq get 2000 clock analogue0")
final class GetCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    CallOptions options = new CallOptions();

    @Parameters(index = "1..*", paramLabel = "NAME", description = "A setting, or what comes before the dot (all).")
    List<String> names = new ArrayList<>();

    GetCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Set<Setting> wanted = new HashSet<>();
        for (String name : names) {
            wanted.addAll(
                    name.contains(".")
                            ? List.of(Setting.parse(name))
                            : Setting.of(Setting.parse(name + ".locked").subject()));
        }
        Optional<List<CentralEvent>> events = options.call(console, CentralSession::describe);
        if (events.isEmpty()) {
            return Status.NEGATIVE;
        }
        List<String> lines = SettingsText.show(
                CallOptions.first(events.get(), CentralEvent.Described.class).parameters(),
                setting -> names.isEmpty() || wanted.contains(setting));
        if (lines.isEmpty()) {
            console.complain("the station has no such setting, or shows it only at level 4");
            return Status.NEGATIVE;
        }
        console.print(lines.stream().map(line -> Printable.escape(line) + "\n").collect(Collectors.joining()));
        return Status.DONE;
    }
}
