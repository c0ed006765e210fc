package org.tipring.cli.plq;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tipring.cli.console.Console;
import org.tipring.exchange.gauge.CommandSensors;
import org.tipring.exchange.gauge.SeriesSensors;
import org.tipring.formats.series.Observation;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.station.DemoStation;
import org.tipring.telemetry.plq.station.Sensors;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Where a station's values come from, and so what time it is there. */
final class InputOptions {
    @Option(
            names = "--series",
            paramLabel = "CHANNEL=FILE",
            description = "Replay a CSV file into a channel. May be repeated.")
    Map<String, String> files = new LinkedHashMap<>();

    @Mixin
    SeriesOptions series = new SeriesOptions();

    @Option(
            names = "--start",
            paramLabel = "DATE",
            description = "Where in the series to start (its first row). What is before is stored at once.")
    @Nullable
    String start;

    @Option(names = "--speed", paramLabel = "N", description = "Replay this many times faster than real time (1).")
    int speed = 1;

    @Parameters(
            paramLabel = "COMMAND",
            description = "After --, a program that prints lines such as 'analogue0 1.234' or 'input3 1'.")
    List<String> command = new ArrayList<>();

    /**
     * The inputs.
     *
     * @param powerUp when the station is to have started
     */
    record Inputs(Sensors sensors, LocalDateTime powerUp, Supplier<LocalDateTime> clock, Runnable closing) {}

    /** Opens them, for a station whose files have measurements up to {@code last}. */
    Inputs open(Console console, Optional<LocalDateTime> last) throws IOException {
        if (!files.isEmpty() && !command.isEmpty()) {
            throw new IllegalArgumentException("give --series or a command, not both");
        }
        if (speed < 1 || speed > 100_000 || (files.isEmpty() && (speed != 1 || start != null))) {
            throw new IllegalArgumentException("--speed is 1 to 100000, and it and --start need --series");
        }
        Supplier<LocalDateTime> now = () -> LocalDateTime.now(series.zone);
        if (!command.isEmpty()) {
            CommandSensors sensors = new CommandSensors(command);
            return new Inputs(sensors, now.get(), now, sensors::close);
        }
        if (files.isEmpty()) {
            return new Inputs(
                    DemoStation.sensors(),
                    last.isPresent() ? now.get() : now.get().minus(DemoStation.HISTORY),
                    now,
                    () -> {});
        }
        Map<Reference, List<Observation>> rows = new HashMap<>();
        for (Map.Entry<String, String> file : files.entrySet()) {
            rows.put(Reference.parse(file.getKey()), series.read(console, file.getValue()));
        }
        LocalDateTime first = Collections.min(rows.values().stream()
                .map(own -> SeriesOptions.time(own.get(0)))
                .toList());
        LocalDateTime powerUp =
                last.map(time -> time.plusMinutes(1)).filter(first::isBefore).orElse(first);
        LocalDateTime origin =
                start == null ? powerUp : Collections.max(List.of(powerUp, ReadCommand.time(start, LocalTime.MIN)));
        SeriesSensors sensors = new SeriesSensors(rows, true);
        sensors.seek(powerUp);
        long began = System.nanoTime();
        return new Inputs(
                sensors,
                powerUp,
                () -> origin.plus(Duration.ofNanos(System.nanoTime() - began).multipliedBy(speed)),
                () -> {});
    }
}
