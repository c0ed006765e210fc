package org.tipring.formats.series;

import java.io.IOException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.formats.UnreadableException;
import org.tipring.formats.text.Texts;

/**
 * A series in a CSV file: a column of times and a column of values. It may have any usual separator and encoding, title
 * rows, decimal commas, and French dates. What could be read in two ways is refused.
 *
 * @param column the heading of the values; empty if there is none
 * @param observations oldest first, without the rows that have no value
 */
public record SeriesFile(String column, List<Observation> observations) {
    /** The largest file that a caller should read. */
    public static final int MAX_BYTES = 32 << 20;

    public static final int MAX_ROWS = 600_000;

    /**
     * What the file itself may not say.
     *
     * @param zone of times that have no offset
     * @param column the heading of the values, if there are several columns of numbers
     */
    public record Hints(ZoneId zone, Optional<DateOrder> order, Optional<String> column) {
        public static final Hints NONE = new Hints(ZoneOffset.UTC, Optional.empty(), Optional.empty());
    }

    public SeriesFile {
        observations = List.copyOf(observations);
    }

    /** Reads a file, or throws an {@link UnreadableException} that names the line. */
    public static SeriesFile read(Bytes file, Hints hints) throws IOException {
        if (file.length() > MAX_BYTES) {
            throw new UnreadableException("a series may have " + (MAX_BYTES >> 20) + " MB");
        }
        String text =
                Texts.decode(file).orElseThrow(() -> new UnreadableException("it is not text; save the sheet as CSV"));
        return new SeriesReader(Sheet.of(text), hints).read();
    }
}
