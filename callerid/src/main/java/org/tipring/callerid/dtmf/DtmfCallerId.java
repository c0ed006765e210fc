package org.tipring.callerid.dtmf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tipring.callerid.Absence;
import org.tipring.callerid.CallerId;
import org.tipring.callerid.Summary;
import org.tipring.core.Field;
import org.tipring.modem.ToneCode;

/**
 * A caller ID as DTMF symbols.
 *
 * @param symbols as sent, start and end codes included
 */
public record DtmfCallerId(String symbols, DtmfVariant variant) implements CallerId {
    private static final Pattern GROUP = Pattern.compile("([ABD*]?)(\\d+)");
    private static final Pattern UNMISTAKABLE =
            Pattern.compile("([AD]\\d{2,32}|B\\d\\d){1,4}[C#]|D[123]#|D\\d{3,32}A|A\\d[C#]|[*]?\\d{3,32}C");
    /** What a person could have dialled, or a recording could have cut short. */
    private static final Pattern DOUBTFUL = Pattern.compile("[*]?\\d{3,32}#|[AD]\\d{3,32}");

    private static final Map<String, Absence> ABSENCES = Map.of(
            "B00",
            Absence.UNAVAILABLE,
            "B10",
            Absence.PRIVATE,
            "D1",
            Absence.PRIVATE,
            "D2",
            Absence.INTERNATIONAL,
            "D3",
            Absence.UNAVAILABLE,
            "D000000000",
            Absence.UNAVAILABLE,
            "D0000000000",
            Absence.UNAVAILABLE);
    private static final Map<String, String> BRAZILIAN_CATEGORIES =
            Map.of("1", "ordinary", "2", "pre-paid", "3", "test", "5", "operator", "6", "data", "7", "payphone");

    private static final String CALLER = "Calling number";
    private static final String REASON = "Reason for absence of number";

    public DtmfCallerId {
        symbols.chars().forEach(symbol -> ToneCode.DTMF.pair((char) symbol));
    }

    /** Reads a string that can only be a caller ID. Ordinary dialling such as {@code 1234#} gives nothing. */
    public static Optional<DtmfCallerId> parse(String symbols) {
        return UNMISTAKABLE.matcher(symbols).matches() ? Optional.of(guessed(symbols)) : Optional.empty();
    }

    /** Reads a string that came when a caller ID was due, so that its start or end code may be missing. */
    public static Optional<DtmfCallerId> parseExpected(String symbols) {
        return DOUBTFUL.matcher(symbols).matches() ? Optional.of(guessed(symbols)) : parse(symbols);
    }

    /** Returns the same symbols as a given network means them. */
    public DtmfCallerId withVariant(DtmfVariant known) {
        return new DtmfCallerId(symbols, known);
    }

    @Override
    public String title() {
        return "DTMF caller ID";
    }

    @Override
    public Summary summary() {
        Summary summary = Summary.EMPTY;
        for (Field field : fields()) {
            Absence reason = ABSENCES.get(symbols.substring(field.offset(), field.offset() + field.length()));
            if (reason != null) {
                summary = summary.withNumberAbsence(reason);
            } else if (field.name().equals(CALLER)) {
                summary = summary.withNumber(field.value());
            }
        }
        return summary;
    }

    @Override
    public List<Field> fields() {
        List<Field> fields = new ArrayList<>();
        boolean callerKnown = false;
        int end = 0;
        for (Matcher group = GROUP.matcher(symbols); group.find(); end = group.end()) {
            String code = group.group(1);
            String digits = group.group(2);
            int length = group.end() - group.start();
            Absence reason = ABSENCES.get(group.group());
            if (reason != null) {
                fields.add(Field.of(REASON, reason.label(), group.start(), length));
                callerKnown = true;
            } else if (code.equals("B")) {
                fields.add(Field.of("Information code", digits, group.start(), length));
            } else if (code.equals("D") && (callerKnown || symbols.matches(".*(A\\d|B[01]0).*"))) {
                fields.add(Field.of("Diverting number", digits, group.start(), length));
            } else if (callerKnown) {
                fields.add(Field.of("Further number", digits, group.start(), length));
            } else {
                addCaller(fields, code, digits, group.start());
                callerKnown = true;
            }
        }
        String endCode = symbols.substring(end);
        fields.add(Field.of("End code", endCode.isEmpty() ? "missing" : endCode, end, endCode.length()));
        return List.copyOf(fields);
    }

    private void addCaller(List<Field> fields, String code, String digits, int offset) {
        fields.add(Field.of("Start code", code.isEmpty() ? "missing" : code, offset, code.length()));
        int at = offset + code.length();
        int skipped = variant == DtmfVariant.BRAZIL ? 1 : 0;
        if (skipped > 0) {
            String category = digits.substring(0, 1);
            fields.add(Field.of("Category", BRAZILIAN_CATEGORIES.getOrDefault(category, category), at, 1));
        }
        fields.add(Field.of(CALLER, digits.substring(skipped), at + skipped, digits.length() - skipped));
    }

    private static DtmfCallerId guessed(String symbols) {
        DtmfVariant variant = DtmfVariant.ETSI;
        if (symbols.endsWith("#")) {
            variant = Character.isDigit(symbols.charAt(0)) ? DtmfVariant.BARE : DtmfVariant.DENMARK;
        } else if (symbols.matches("D\\d+[AC]")) {
            variant = symbols.endsWith("A") ? DtmfVariant.POLAND : DtmfVariant.TAIWAN;
        }
        return new DtmfCallerId(symbols, variant);
    }
}
