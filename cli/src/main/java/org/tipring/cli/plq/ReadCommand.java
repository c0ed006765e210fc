package org.tipring.cli.plq;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.Status;
import org.tipring.core.Bytes;
import org.tipring.core.Printable;
import org.tipring.exchange.config.Setting;
import org.tipring.formats.series.Observation;
import org.tipring.formats.series.Quantity;
import org.tipring.formats.series.Series;
import org.tipring.formats.series.SeriesFormat;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.StationFile;
import org.tipring.telemetry.plq.Timestamps;
import org.tipring.telemetry.plq.central.CentralEvent;
import org.tipring.telemetry.plq.central.CentralSession;
import org.tipring.telemetry.plq.message.Message;
import org.tipring.telemetry.plq.parameter.Gauge;
import org.tipring.telemetry.plq.record.FileRecord;
import org.tipring.telemetry.plq.record.Reading;
import org.tipring.telemetry.plq.record.RecordText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Fetches a range of a station's file. */
@Command(
        name = "read",
        description = "Fetches records from a station's rolling file or archive.",
        footer = {
            "",
            "  tipring plq read 2000 --last 6h",
            "  tipring plq read 2000 --archive --channel analogue0 --as csv"
        })
final class ReadCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    CallOptions options = new CallOptions();

    @Option(names = "--archive", description = "Read the archive, which also has every event.")
    boolean archive;

    @Option(names = "--last", paramLabel = "TIME", description = "How far back, such as 6h or 3d (all there is).")
    @Nullable
    String last;

    @Option(
            names = "--since",
            paramLabel = "DATE",
            description = "The first time, by the station's clock: 2024-03-15T06:00.")
    @Nullable
    String since;

    @Option(names = "--until", paramLabel = "DATE", description = "The last time.")
    @Nullable
    String until;

    @Option(names = "--channel", paramLabel = "NAME", description = "Only this one, such as analogue0. At most twice.")
    List<String> channels = new ArrayList<>();

    @Option(
            names = "--as",
            paramLabel = "FORM",
            description =
                    "csv, json, sandre or waterml, for the measurements alone. Otherwise each record is a line of text.")
    @Nullable
    SeriesFormat format;

    @Option(names = "--zone", paramLabel = "ZONE", description = "That of the station's clock, for --as (UTC).")
    ZoneId zone = ZoneOffset.UTC;

    ReadCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (last != null && since != null) {
            throw new IllegalArgumentException("give --last or --since, not both");
        }
        Optional<Duration> depth = Optional.ofNullable(last).map(Setting::parseDuration);
        Message.ReadFile range = new Message.ReadFile(
                archive ? StationFile.ARCHIVE : StationFile.ROLLING,
                since == null ? Timestamps.FIRST : time(since, LocalTime.MIN),
                until == null ? Timestamps.LAST : time(until, LocalTime.of(23, 59)),
                channels.stream().map(Reference::parse).toList());
        Optional<List<CentralEvent>> events = options.call(
                console,
                contact -> CentralSession.read(
                        contact,
                        now -> new Message.ReadFile(
                                range.file(),
                                depth.map(now::minus)
                                        .filter(Timestamps::canHold)
                                        .orElse(range.from()),
                                range.to(),
                                range.references())));
        if (events.isEmpty()) {
            return Status.NEGATIVE;
        }
        CentralEvent.Described station = CallOptions.first(events.get(), CentralEvent.Described.class);
        List<FileRecord> records =
                CallOptions.first(events.get(), CentralEvent.Records.class).records();
        if (records.isEmpty()) {
            console.complain("the " + range.file().label() + " has nothing in that range");
            return Status.NEGATIVE;
        }
        if (format != null) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            format.write(series(station, records), Instant.now(), out);
            console.print(Bytes.copyOf(out.toByteArray()));
        } else {
            console.print(records.stream()
                    .map(record ->
                            record.time() + "  " + Printable.escape(RecordText.of(record, station.parameters())) + "\n")
                    .collect(Collectors.joining()));
        }
        return Status.DONE;
    }

    /** Reads a time, or a day and takes that time of it. */
    static LocalDateTime time(String text, LocalTime otherwise) {
        try {
            LocalDateTime time = text.length() <= 10
                    ? LocalDate.parse(text).atTime(otherwise)
                    : LocalDateTime.parse(text.replace(' ', 'T'));
            if (!Timestamps.canHold(time)) {
                throw new IllegalArgumentException("PLQ 2000 has times from March 1900 to 2078, not " + text);
            }
            return time;
        } catch (DateTimeParseException unreadable) {
            throw new IllegalArgumentException("'" + text + "' is not a time such as 2024-03-15T06:00", unreadable);
        }
    }

    private List<Series> series(CentralEvent.Described station, List<FileRecord> records) {
        List<Series> all = new ArrayList<>();
        for (Gauge gauge : station.gauges()) {
            List<Observation> observations = records.stream()
                    .flatMap(record -> Reading.of(record, gauge).stream())
                    .flatMap(reading ->
                            reading
                                    .value()
                                    .map(value -> new Observation(
                                            reading.time().atZone(zone).toInstant(), value))
                                    .stream())
                    .toList();
            if (!observations.isEmpty()) {
                Quantity quantity = Quantity.valueOf(gauge.kind().name());
                all.add(new Series(
                        station.code(),
                        station.name(),
                        gauge.reference().toString(),
                        quantity,
                        gauge.unit(),
                        observations));
            }
        }
        return all;
    }
}
