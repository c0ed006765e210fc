package org.tipring.cli.plq;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tipring.cli.console.Console;
import org.tipring.formats.series.DateOrder;
import org.tipring.formats.series.Observation;
import org.tipring.formats.series.SeriesFile;
import org.tipring.telemetry.plq.Timestamps;
import picocli.CommandLine.Option;

/** What a series file may not say itself. */
final class SeriesOptions {
    @Option(names = "--zone", paramLabel = "ZONE", description = "That of times in a series that have no offset (UTC).")
    ZoneId zone = ZoneOffset.UTC;

    @Option(
            names = "--dates",
            paramLabel = "ORDER",
            description = "day-first or month-first, if the file leaves a doubt.")
    @Nullable
    DateOrder order;

    @Option(names = "--column", paramLabel = "HEADING", description = "The column of values, if there are several.")
    @Nullable
    String column;

    List<Observation> read(Console console, String file) throws IOException {
        SeriesFile.Hints hints = new SeriesFile.Hints(zone, Optional.ofNullable(order), Optional.ofNullable(column));
        List<Observation> rows = console.parse(file, SeriesFile.MAX_BYTES, bytes -> SeriesFile.read(bytes, hints))
                .observations();
        if (rows.isEmpty()) {
            throw new IOException(file + ": it has no values");
        }
        for (Observation row : rows) {
            if (!Timestamps.canHold(time(row))) {
                throw new IOException(file + ": PLQ 2000 has times from March 1900 to 2078, not " + row.time());
            }
        }
        return rows;
    }

    /** A station that replays a series keeps UTC. */
    static LocalDateTime time(Observation row) {
        return LocalDateTime.ofInstant(row.time(), ZoneOffset.UTC);
    }
}
