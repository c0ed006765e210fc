package org.tipring.formats.series;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/** The forms in which series are written. Every time is in UTC. */
public enum SeriesFormat {
    /** With the column names of Hub'Eau, France's public water data. */
    CSV("csv", "text/csv; charset=utf-8"),
    /** An array of objects, with the same names. */
    JSON("json", "application/json"),
    /** Version 2 of the hydrometry scenario. It has heights, flows and rain only. */
    SANDRE("xml", "application/xml"),
    WATERML("xml", "application/xml");

    private final String extension;
    private final String mediaType;

    SeriesFormat(String extension, String mediaType) {
        this.extension = extension;
        this.mediaType = mediaType;
    }

    /** Takes a name in either case. */
    public static SeriesFormat named(String name) {
        return Stream.of(values())
                .filter(format -> format.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the format must be csv, json, sandre or waterml"));
    }

    public String extension() {
        return extension;
    }

    public String mediaType() {
        return mediaType;
    }

    /** Returns why a series cannot be written in this form, if it cannot. */
    public Optional<String> objection(Series series) {
        return this == SANDRE && series.quantity().toSandre(series.unit()).isEmpty()
                ? Optional.of("Sandre XML holds heights (mm, cm, m), flows (l/s, m3/s) and rain (mm), and channel "
                        + series.channel() + " is not known to be one of them")
                : Optional.empty();
    }

    /**
     * Writes the series, and leaves the stream open.
     *
     * @param made the time that the file gives as its own
     * @throws IllegalArgumentException before anything is written, if there is an {@link #objection}
     */
    public void write(List<Series> series, Instant made, OutputStream out) throws IOException {
        series.stream().flatMap(each -> objection(each).stream()).findFirst().ifPresent(why -> {
            throw new IllegalArgumentException(why);
        });
        try {
            switch (this) {
                case CSV -> HubEau.csv(series, out);
                case JSON -> HubEau.json(series, out);
                case SANDRE -> Sandre.write(series, made, new Xml(out));
                case WATERML -> WaterMl.write(series, made, new Xml(out));
            }
        } catch (XMLStreamException | UncheckedIOException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
        out.flush();
    }
}
