package org.tipring.cli.plq;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.Status;
import org.tipring.core.Printable;
import org.tipring.telemetry.plq.central.CentralEvent;
import org.tipring.telemetry.plq.central.CentralSession;
import org.tipring.telemetry.plq.record.PollValues;
import org.tipring.telemetry.plq.record.Reading;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Polls a station. */
@Command(
        name = "poll",
        description = "Shows a station's status and latest values.",
        footer = "%n  tipring plq poll 2000")
final class PollCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    CallOptions options = new CallOptions();

    PollCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Optional<List<CentralEvent>> events = options.call(console, CentralSession::poll);
        if (events.isEmpty()) {
            return Status.NEGATIVE;
        }
        CentralEvent.Described station = CallOptions.first(events.get(), CentralEvent.Described.class);
        PollValues values =
                CallOptions.first(events.get(), CentralEvent.Polled.class).values();
        List<String> lines = new ArrayList<>(List.of(
                station.name() + " (" + station.code() + ") at " + values.time(), "Status: " + values.status()));
        for (Reading reading :
                Stream.concat(values.current().stream(), values.past().stream()).toList()) {
            lines.add(String.format(
                    "%s  %-10s %-4s %12s  %s",
                    reading.time(),
                    reading.gauge().reference(),
                    reading.statistic().key(),
                    reading.value()
                            .map(value -> (value.toPlainString() + " "
                                            + reading.gauge().unit())
                                    .strip())
                            .orElse("not yet computable"),
                    reading.gauge().name()));
        }
        console.print(lines.stream()
                .map(line -> Printable.escape(line.strip()) + "\n")
                .collect(Collectors.joining()));
        return Status.DONE;
    }
}
