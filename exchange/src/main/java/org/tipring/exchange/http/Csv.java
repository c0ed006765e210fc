package org.tipring.exchange.http;

import com.fasterxml.jackson.databind.SequenceWriter;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tipring.formats.text.Cells;

/** Writes a table that a spreadsheet will show and not run. */
public final class Csv {
    /** Gives the rows that follow one, or the first if there is none; and no rows at the end. */
    public interface Pages<T> {
        List<T> after(Optional<T> last) throws IOException;
    }

    private Csv() {}

    /** Answers with all the pages, one at a time, so that the size of an export does not matter. */
    public static <T> void export(
            ApiRequest request, String fileName, List<String> heads, Pages<T> pages, Function<T, List<Object>> cells)
            throws IOException {
        List<T> page = pages.after(Optional.empty());
        try (SequenceWriter rows = new CsvMapper()
                .writer(CsvSchema.emptySchema().withLineSeparator("\r\n"))
                .writeValues(request.download("text/csv; charset=utf-8", fileName))) {
            rows.write(heads);
            for (; !page.isEmpty(); page = pages.after(Optional.of(page.get(page.size() - 1)))) {
                for (T item : page) {
                    rows.write(cells.apply(item).stream()
                            .map(cell -> Cells.inert(cell.toString()))
                            .toList());
                }
            }
        }
    }
}
