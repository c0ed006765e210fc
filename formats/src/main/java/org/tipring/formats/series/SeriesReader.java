package org.tipring.formats.series;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tipring.formats.UnreadableException;

/** Reads a sheet twice: first to learn how it writes dates and numbers, then for its values. */
final class SeriesReader {
    private static final Pattern USUAL_HEAD = Pattern.compile("(?iu)resultat_obs|r[ée]sultat|value|valeur");

    private final Sheet sheet;
    private final SeriesFile.Hints hints;
    private final int dateColumn;
    private final int valueColumn;
    private final boolean clockApart;
    private final Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);
    private final Set<Character> marks = new HashSet<>();
    private final NavigableMap<Instant, Observation> observations = new TreeMap<>();
    private Sheet.@Nullable Row ambiguousDate;
    private Sheet.@Nullable Row ambiguousNumber;
    private Instant previous = Instant.MIN;

    SeriesReader(Sheet sheet, SeriesFile.Hints hints) throws UnreadableException {
        this.sheet = sheet;
        this.hints = hints;
        dateColumn = sheet.first().dateColumn().orElseThrow();
        clockApart = Stamp.isClock(sheet.first().cell(dateColumn + 1));
        valueColumn = findValues();
    }

    SeriesFile read() throws IOException {
        sheet.forEach(this::survey);
        DateOrder order = dateOrder();
        char mark = decimalMark();
        sheet.forEach(row -> take(row, order, mark));
        return new SeriesFile(head(valueColumn), List.copyOf(observations.values()));
    }

    private int findValues() throws UnreadableException {
        int width = sheet.heads().isEmpty()
                ? sheet.top().stream().mapToInt(row -> row.cells().size()).max().orElseThrow()
                : Math.max(sheet.heads().size(), sheet.first().cells().size());
        List<Integer> numeric = columns(
                width,
                column -> column != dateColumn
                        && sheet.top().stream().anyMatch(row -> Numerals.isNumber(row.cell(column))));
        List<Integer> named = columns(
                width,
                column -> hints.column()
                        .map(head(column)::equalsIgnoreCase)
                        .orElseGet(() -> USUAL_HEAD.matcher(head(column)).matches()));
        List<Integer> chosen = named.isEmpty() && hints.column().isEmpty() ? numeric : named;
        if (chosen.size() != 1) {
            throw sheet.first()
                    .mistake(hints.column()
                                    .map(name -> "no one column is headed '" + name + "'")
                                    .orElse("several columns have numbers, so name the one to read")
                            + ": " + String.join(", ", sheet.heads()));
        }
        return chosen.get(0);
    }

    private boolean survey(Sheet.Row row) throws UnreadableException {
        Stamp stamp = stamp(row);
        stamp.evidence().ifPresent(orders::add);
        if (hints.order().isEmpty() && orders.size() > 1) {
            throw row.mistake(
                    "'" + row.cell(dateColumn) + "' has its day and month the other way from the dates above");
        }
        ambiguousDate = ambiguousDate == null && stamp.isAmbiguous() ? row : ambiguousDate;
        String number = Numerals.tidy(row.cell(valueColumn));
        if (Numerals.isNumber(number)) {
            Numerals.evidence(number).ifPresent(marks::add);
            ambiguousNumber = ambiguousNumber == null && number.contains(",") ? row : ambiguousNumber;
        }
        if (marks.size() > 1) {
            throw row.mistake("'" + number + "' has another decimal mark than the numbers above");
        }
        return true;
    }

    private DateOrder dateOrder() throws UnreadableException {
        Optional<DateOrder> known = hints.order().or(() -> orders.stream().findFirst());
        if (known.isEmpty() && ambiguousDate != null) {
            throw ambiguousDate.mistake("the date '" + ambiguousDate.cell(dateColumn)
                    + "' is ambiguous, as no day in the file is after the 12th. Say whether the day or the month is"
                    + " first, or write dates like 2024-03-04");
        }
        return known.orElse(DateOrder.DAY_FIRST);
    }

    /** Where no number proves it, 1,234 is a fraction if semicolons separate the cells, as they do in France. */
    private char decimalMark() throws UnreadableException {
        if (marks.isEmpty() && ambiguousNumber != null && sheet.separator() != ';') {
            throw ambiguousNumber.mistake("the comma in '" + ambiguousNumber.cell(valueColumn)
                    + "' may mark thousands or decimals. Save the numbers without grouping, and with a decimal point");
        }
        return marks.stream().findFirst().orElse(ambiguousNumber == null ? '.' : ',');
    }

    private boolean take(Sheet.Row row, DateOrder order, char mark) throws UnreadableException {
        if (!sheet.heads().isEmpty()
                && sheet.separator() == ','
                && !row.cell(sheet.heads().size()).isEmpty()) {
            throw row.mistake("it has more cells than the heading; a decimal comma needs quotes or semicolons");
        }
        Instant time = time(row, order);
        previous = time;
        String cell = row.cell(valueColumn);
        if (Numerals.isGap(cell)) {
            return true;
        }
        BigDecimal value = Numerals.parse(Numerals.tidy(cell), mark)
                .orElseThrow(() -> row.mistake("expected a number, found '" + cell + "'"));
        Observation earlier = observations.putIfAbsent(time, new Observation(time, value));
        if (earlier != null && earlier.value().compareTo(value) != 0) {
            throw row.mistake("an earlier row has the same time and the value "
                    + earlier.value().toPlainString());
        }
        if (observations.size() > SeriesFile.MAX_ROWS) {
            throw row.mistake("a series may have " + SeriesFile.MAX_ROWS + " values");
        }
        return true;
    }

    private Instant time(Sheet.Row row, DateOrder order) throws UnreadableException {
        try {
            ZonedDateTime time = stamp(row).in(hints.zone(), order);
            // The hour that comes twice in autumn is told from the first by the order of the rows.
            return time.toInstant().isAfter(previous) || !observations.containsKey(time.toInstant())
                    ? time.toInstant()
                    : time.withLaterOffsetAtOverlap().toInstant();
        } catch (DateTimeException impossible) {
            throw row.mistake("there is no time '" + written(row) + "': " + impossible.getMessage());
        }
    }

    private Stamp stamp(Sheet.Row row) throws UnreadableException {
        return Stamp.parse(written(row))
                .orElseThrow(() -> row.mistake("expected a date, found '" + written(row) + "'"));
    }

    private String written(Sheet.Row row) {
        return (row.cell(dateColumn) + " " + (clockApart ? row.cell(dateColumn + 1) : "")).strip();
    }

    private String head(int column) {
        return column < sheet.heads().size() ? sheet.heads().get(column) : "";
    }

    private static List<Integer> columns(int width, IntPredicate wanted) {
        return IntStream.range(0, width).filter(wanted).boxed().toList();
    }
}
