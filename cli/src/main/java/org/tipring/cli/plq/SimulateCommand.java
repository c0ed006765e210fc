package org.tipring.cli.plq;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.Progress;
import org.tipring.cli.console.Status;
import org.tipring.core.Bytes;
import org.tipring.exchange.config.Setting;
import org.tipring.formats.series.Observation;
import org.tipring.formats.series.Quantity;
import org.tipring.formats.series.Series;
import org.tipring.formats.series.SeriesFormat;
import org.tipring.modem.codec.G711;
import org.tipring.modem.link.FskLink;
import org.tipring.modem.simulation.LineModel;
import org.tipring.telemetry.plq.Assumptions;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.central.CentralEvent;
import org.tipring.telemetry.plq.central.CentralSession;
import org.tipring.telemetry.plq.central.Contact;
import org.tipring.telemetry.plq.link.Ending;
import org.tipring.telemetry.plq.link.LinkSettings;
import org.tipring.telemetry.plq.parameter.Gauge;
import org.tipring.telemetry.plq.record.Reading;
import org.tipring.telemetry.plq.record.RebuiltSeries;
import org.tipring.telemetry.plq.station.DemoStation;
import org.tipring.telemetry.plq.station.Station;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Sends a series through a station, two modems and a central. */
@Command(
        name = "simulate",
        description =
                "Stores a series in a station, fetches it over a simulated V.22bis line, and prints what arrived.",
        footer = "%n  tipring plq simulate --series flood.csv --storage slope --limit 10 --snr 20")
final class SimulateCommand implements Callable<Integer> {
    /** The central calls after this many rows, well before the rolling file is full. */
    private static final int ROWS_A_CALL = 15_000;

    private static final int MAX_FRUITLESS_CALLS = 5;

    enum Storage {
        PERIODIC,
        DEAD_BAND,
        SLOPE
    }

    private final Console console;
    private final List<Reading> arrived = new ArrayList<>();
    private final Map<Reference, LocalDateTime> held = new HashMap<>();
    private Duration lineTime = Duration.ZERO;
    private int calls;

    @Option(names = "--series", required = true, paramLabel = "FILE", description = "CSV with a time and a value.")
    String file = "";

    @Mixin
    SeriesOptions series = new SeriesOptions();

    @Option(names = "--storage", paramLabel = "KIND", description = "periodic (every row), dead-band or slope.")
    Storage storage = Storage.PERIODIC;

    @Option(
            names = "--limit",
            paramLabel = "VALUE",
            description = "How far a value that is left out may be from the rest.")
    BigDecimal limit = BigDecimal.ZERO;

    @Option(names = "--snr", paramLabel = "DB", description = "Add noise this far below the signal.")
    @Nullable
    Double snrDb;

    @Option(
            names = "--cut",
            paramLabel = "TIME",
            description = "Cut each call after this long; the central calls again.")
    String cut = "12h";

    @Option(names = "--as", paramLabel = "FORM", description = "csv (the default), json or waterml.")
    SeriesFormat format = SeriesFormat.CSV;

    @Option(names = "--trace", description = "Show every message on standard error.")
    boolean trace;

    SimulateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (storage == Storage.PERIODIC && limit.signum() != 0) {
            throw new IllegalArgumentException("--limit needs --storage dead-band or slope");
        }
        List<Observation> rows = series.read(console, file);
        Gauge.Storage kind = Gauge.Storage.valueOf(storage.name());
        SeriesStation site = new SeriesStation(rows, kind, limit);
        boolean whole = true;
        try (Progress bar = trace ? new Progress(console, 0) : Progress.ofSteps(console, rows.size())) {
            for (int index = 0; index < rows.size() && whole; index++) {
                LocalDateTime time = SeriesOptions.time(rows.get(index));
                site.station.advance(time);
                if (index == rows.size() - 1) {
                    site.station.flush();
                    site.station.advance(time.plusMinutes(1));
                }
                if (index == rows.size() - 1 || (index + 1) % ROWS_A_CALL == 0) {
                    whole = fetch(site.station, bar);
                }
            }
        }
        List<Reading> readings = arrived.stream()
                .map(reading -> new Reading(
                        reading.gauge(),
                        reading.time(),
                        reading.value().map(value -> value.movePointLeft(site.decimals)),
                        reading.statistic()))
                .toList();
        print(readings);
        return whole && judge(rows, new RebuiltSeries(readings, kind)) ? Status.DONE : Status.NEGATIVE;
    }

    /** Calls until the central has everything, and tells whether it came to that. */
    private boolean fetch(Station station, Progress bar) {
        LineModel line = LineModel.CLEAN.withCompanding(G711.A_LAW).withDelay(Duration.ofMillis(40));
        line = snrDb == null ? line : line.withNoiseDbm0(FskLink.DEFAULT_LEVEL_DBM0 - snrDb);
        Contact contact = new Contact(DemoStation.CENTRAL, DemoStation.ADDRESS, LinkSettings.TELEPHONE);
        List<Ending> endings = new ArrayList<>();
        for (int fruitless = 0; fruitless < MAX_FRUITLESS_CALLS; ) {
            int before = arrived.size();
            Optional<Trace> lines =
                    trace ? Optional.of(new Trace(console.err(), Assumptions.FORMAT)) : Optional.empty();
            CentralSession central = CentralSession.collect(contact, held);
            lineTime = lineTime.plus(new ModemPair(line, ++calls)
                    .run(central, station.answer(DemoStation.LINK), Setting.parseDuration(cut), lines, event -> {
                        if (event instanceof CentralEvent.Readings batch) {
                            arrived.addAll(batch.readings());
                            batch.readings()
                                    .forEach(reading -> held.put(batch.gauge().reference(), reading.time()));
                            bar.advance(batch.readings().size());
                        } else if (event instanceof CentralEvent.Ended ended) {
                            endings.add(0, ended.ending());
                        }
                    }));
            if (endings.get(0).isDone()) {
                return true;
            }
            fruitless = arrived.size() > before ? 0 : fruitless + 1;
        }
        console.complain(MAX_FRUITLESS_CALLS + " calls in a row brought nothing: "
                + endings.get(0).reason());
        return false;
    }

    private void print(List<Reading> readings) throws IOException {
        List<Observation> observations = readings.stream()
                .map(reading -> new Observation(
                        reading.time().toInstant(ZoneOffset.UTC),
                        reading.value().orElseThrow()))
                .toList();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(
                List.of(new Series("SIMULATED", "Simulated station", "series", Quantity.OTHER, "", observations)),
                Instant.now(),
                out);
        console.print(Bytes.copyOf(out.toByteArray()));
    }

    /** Compares every row with what the central can make of its records. */
    private boolean judge(List<Observation> rows, RebuiltSeries rebuilt) {
        BigDecimal worst = BigDecimal.ZERO;
        for (Observation row : rows) {
            Optional<BigDecimal> value = rebuilt.at(SeriesOptions.time(row));
            if (value.isEmpty()) {
                console.complain("the row at " + row.time() + " did not arrive");
                return false;
            }
            worst = worst.max(value.get().subtract(row.value()).abs());
        }
        console.err()
                .printf(
                        "%d rows, %d records, %d %s, %d s on the line; largest error %s%n",
                        rows.size(),
                        arrived.size(),
                        calls,
                        calls == 1 ? "call" : "calls",
                        lineTime.toSeconds(),
                        worst.round(new MathContext(4)).stripTrailingZeros().toPlainString());
        return worst.compareTo(limit) <= 0;
    }
}
