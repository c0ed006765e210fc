package org.tipring.formats.series;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tipring.core.Printable;
import org.tipring.formats.UnreadableException;

/**
 * A table in text, below whatever titles it has.
 *
 * @param heads empty if no row names the columns
 * @param top the first rows that have a date
 */
record Sheet(String text, char separator, List<String> heads, List<Sheet.Row> top) {
    private static final int MAX_TITLES = 50;
    private static final int MAX_COLUMNS = 1000;
    private static final Pattern SPACES = Pattern.compile("[\\h\\v\\u200B]+");

    /** The comma comes last, since a file with any other separator may have decimal commas. */
    private static final List<Character> SEPARATORS = List.of(';', '\t', '|', ',');

    /** The cells of a line, counted from 1. */
    record Row(int line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        OptionalInt dateColumn() {
            return IntStream.range(0, cells.size())
                    .filter(column -> Stamp.parse(cells.get(column)).isPresent())
                    .findFirst();
        }

        UnreadableException mistake(String problem) {
            return new UnreadableException("line " + line + ": " + Printable.escape(problem));
        }
    }

    /** Takes a row, and tells whether to go on. */
    interface Visitor {
        boolean visit(Row row) throws UnreadableException;
    }

    static Sheet of(String text) throws IOException {
        for (char separator : SEPARATORS) {
            List<Row> top = new ArrayList<>();
            try {
                scan(text, separator, row -> top.add(row) && top.size() <= MAX_TITLES);
            } catch (UnreadableException wrongSeparator) {
                // Quotes make sense only with the right one. If it is right, reading the rows will say so again.
            }
            for (int index = 0; index < top.size(); index++) {
                if (isData(top.get(index))) {
                    int start = firstDated(top, index);
                    List<String> heads =
                            start == 0 ? List.of() : top.get(start - 1).cells();
                    return new Sheet(text, separator, heads, top.subList(start, top.size()));
                }
            }
        }
        throw new UnreadableException("no row has a date and a number. A row should be like 2024-03-15 14:30,1234 or "
                + "15/03/2024 14:30;1,234");
    }

    Row first() {
        return top.get(0);
    }

    /** Goes through the first row with a date, and all below it that are not blank. */
    void forEach(Visitor visitor) throws IOException {
        scan(text, separator, row -> row.line() < first().line() || visitor.visit(row));
    }

    /** Rows whose values are missing or mistyped are no titles. */
    private static int firstDated(List<Row> rows, int withNumber) {
        int start = withNumber;
        while (start > 0
                && rows.get(start - 1).dateColumn().equals(rows.get(withNumber).dateColumn())) {
            start--;
        }
        return start;
    }

    private static boolean isData(Row row) {
        return row.dateColumn().isPresent()
                && row.cells().stream()
                        .anyMatch(cell ->
                                Numerals.isNumber(cell) && Stamp.parse(cell).isEmpty());
    }

    private static void scan(String text, char separator, Visitor visitor) throws IOException {
        int line = 1;
        try (CsvParser csv = new CsvFactory().createParser(text)) {
            csv.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator).withComments());
            csv.enable(CsvParser.Feature.TRIM_SPACES);
            List<String> cells = new ArrayList<>();
            for (JsonToken token = csv.nextToken(); token != null; token = csv.nextToken()) {
                if (token.isScalarValue()) {
                    line = cells.isEmpty() ? csv.currentTokenLocation().getLineNr() : line;
                    cells.add(SPACES.matcher(csv.getText()).replaceAll(" ").strip());
                } else if (token.isStructEnd()) {
                    if (!cells.stream().allMatch(String::isEmpty) && !visitor.visit(new Row(line, cells))) {
                        return;
                    }
                    cells = new ArrayList<>();
                }
                if (cells.size() > MAX_COLUMNS) {
                    throw new UnreadableException("line " + line + ": more than " + MAX_COLUMNS + " columns");
                }
            }
        } catch (JsonProcessingException unbalanced) {
            throw new UnreadableException("near line " + line + ": a quotation mark is misplaced or not closed");
        }
    }
}
