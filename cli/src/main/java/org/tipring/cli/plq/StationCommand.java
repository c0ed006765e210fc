package org.tipring.cli.plq;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.Status;
import org.tipring.core.MalformedException;
import org.tipring.exchange.gauge.StationFolder;
import org.tipring.exchange.gauge.StationHost;
import org.tipring.formats.text.Texts;
import org.tipring.telemetry.plq.Address;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.StationFile;
import org.tipring.telemetry.plq.WayIn;
import org.tipring.telemetry.plq.parameter.Assignment;
import org.tipring.telemetry.plq.parameter.Objection;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.parameter.SettingsText;
import org.tipring.telemetry.plq.record.FileRecord;
import org.tipring.telemetry.plq.station.DemoStation;
import org.tipring.telemetry.plq.station.Station;
import org.tipring.telemetry.plq.station.StationMemory;
import org.tipring.telemetry.plq.station.Visitor;
import org.tipring.transport.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a station until it is told to stop. */
@Command(
        name = "station",
        description = "Is a station: a simulator with made-up or replayed values, or a logger of a program's.",
        footer = {
            "",
            "  tipring plq station",
            "  tipring plq station --series analogue0=flood.csv --set analogue0.decimals=0 --speed 600",
            "  tipring plq station --settings river.txt --data river --sip 127.0.0.1:5070 -- ./read-sensors"
        })
final class StationCommand implements Callable<Integer> {
    private static final int MAX_SETTINGS = 1 << 20;

    private final Console console;

    @Option(
            names = "--settings",
            paramLabel = "FILE",
            description = "Lines of NAME = VALUE, as get prints them, for a new station (the demo's).")
    @Nullable
    String file;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Change a setting, even of a station that is in --data.")
    List<String> changes = new ArrayList<>();

    @Option(names = "--data", paramLabel = "DIR", description = "Keep the parameters and the files here (nowhere).")
    @Nullable
    Path data;

    @Mixin
    StationLines lines = new StationLines();

    @Mixin
    InputOptions inputOptions = new InputOptions();

    StationCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        System.setProperty("tipring.log", "INFO");
        Map<String, String> changed = SettingsText.parse(changes);
        Map<String, String> settings = file == null ? DemoStation.settings() : readSettings(file);
        CountDownLatch stop = new CountDownLatch(1);
        CountDownLatch stopped = new CountDownLatch(1);
        Thread hook = new Thread(() -> {
            stop.countDown();
            // Being asked to stop is no failure, though the JVM's own status for a signal says so.
            boolean orderly = Workers.waitUntil(() -> stopped.getCount() == 0, Duration.ofSeconds(10));
            Runtime.getRuntime().halt(orderly ? Status.DONE : Status.UNUSABLE);
        });
        Runtime.getRuntime().addShutdownHook(hook);
        try (StationFolder folder = data == null ? null : new StationFolder(data)) {
            run(Optional.ofNullable(folder), settings, changed, stop);
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        } catch (MalformedException damage) {
            throw new IOException("the state in " + data + " cannot be read " + damage.getMessage(), damage);
        } finally {
            if (stop.getCount() > 0) {
                Runtime.getRuntime().removeShutdownHook(hook);
            }
            stopped.countDown();
        }
        return Status.DONE;
    }

    private void run(
            Optional<StationFolder> folder,
            Map<String, String> settings,
            Map<String, String> changed,
            CountDownLatch stop)
            throws IOException, MalformedException, InterruptedException {
        StationMemory memory = folder.isPresent() ? folder.get() : StationMemory.NONE;
        boolean fresh = memory.state().isEmpty();
        Parameters initial = Parameters.factory().with(settings).with(fresh ? changed : Map.of());
        Optional<LocalDateTime> last = Stream.of(StationFile.values())
                .flatMap(kept -> memory.records(kept).stream())
                .filter(record -> record.format().isPresent())
                .map(FileRecord::time)
                .max(Comparator.naturalOrder());
        InputOptions.Inputs inputs = inputOptions.open(console, last);
        try {
            Station station = Station.resume(initial, inputs.sensors(), memory, inputs.powerUp());
            if (folder.filter(StationFolder::wasInterrupted).isPresent()) {
                station.watchdog();
            }
            if (!fresh) {
                change(station, changed);
            }
            inputOptions.files.keySet().stream()
                    .filter(name -> !station.parameters().references().contains(Reference.parse(name)))
                    .forEach(name -> console.complain("the station has no " + name + ", so its series is not used"));
            // A day at a time, since a station makes up only so many scans at once.
            for (LocalDateTime time = inputs.powerUp();
                    time.isBefore(inputs.clock().get());
                    time = time.plusDays(1)) {
                station.advance(time);
            }
            StationHost host = new StationHost(station, inputs.clock());
            Address address = station.parameters().address();
            console.print(
                    "Station " + address + " is answering on " + String.join(", ", lines.open(host, console)) + "\n");
            do {
                host.tick(lines);
                if (folder.isPresent()) {
                    folder.get().sync();
                }
            } while (!stop.await(1, TimeUnit.SECONDS));
            host.stop();
        } finally {
            lines.close();
            inputs.closing().run();
        }
    }

    /** Whoever starts the process is at the station, so this counts as its panel. */
    private void change(Station station, Map<String, String> changed) {
        if (file != null) {
            console.complain("the station keeps the settings that it has in " + data + ", not those in " + file);
        }
        Parameters parameters = station.parameters();
        List<Assignment> assignments = parameters.assignments(changed).stream()
                .filter(assignment -> !parameters.ids().contains(assignment.id())
                        || !assignment.value().equals(parameters.value(assignment.id())))
                .toList();
        List<Objection> objections =
                assignments.isEmpty() ? List.of() : station.write(new Visitor(WayIn.PANEL, 4), assignments);
        if (!objections.isEmpty()) {
            throw new IllegalArgumentException(objections.get(0).reason());
        }
    }

    private Map<String, String> readSettings(String name) throws IOException {
        return console.parse(name, MAX_SETTINGS, bytes -> {
            try {
                Map<String, String> settings = SettingsText.parse(Texts.characters(bytes)
                        .replaceFirst("[\\x00\\x1A]+\\z", "")
                        .lines()
                        .toList());
                if (Parameters.factory().assignments(settings).isEmpty()) {
                    throw new IOException("it has no settings");
                }
                return settings;
            } catch (IllegalArgumentException wrong) {
                throw new IOException(wrong.getMessage(), wrong);
            }
        });
    }
}
