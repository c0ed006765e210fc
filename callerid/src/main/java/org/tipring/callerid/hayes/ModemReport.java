package org.tipring.callerid.hayes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tipring.callerid.Absence;
import org.tipring.callerid.CallTime;
import org.tipring.callerid.CallerId;
import org.tipring.callerid.Summary;
import org.tipring.callerid.message.Dialect;
import org.tipring.callerid.message.Message;
import org.tipring.callerid.message.MessageType;
import org.tipring.callerid.message.RawMessage;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.MalformedException;

/**
 * A modem's formatted report of one call.
 *
 * @param lines in the order given; offsets in {@link #fields} count lines
 */
public record ModemReport(List<Line> lines) implements CallerId {
    private static final Pattern TAGGED =
            Pattern.compile("(DATE|TIME|NMBR|DDN_NMBR|NAME|MESG)\\s*=(.*)", Pattern.CASE_INSENSITIVE);
    private static final Pattern HEX = Pattern.compile("(?:\\p{XDigit}{2}){4,258}");
    private static final Map<String, String> TITLES = Map.of(
            "DATE",
            "Date",
            "TIME",
            "Time",
            "NMBR",
            "Calling number",
            "DDN_NMBR",
            "Dialable directory number",
            "NAME",
            "Calling party name",
            "MESG",
            "Other data");
    private static final String OTHER_DATA = "MESG";

    /** A tag in upper case, and the text after its equals sign. */
    public record Line(String tag, String value) {
        public Line {
            if (value.indexOf('\r') >= 0 || value.indexOf('\n') >= 0) {
                throw new IllegalArgumentException("a modem's " + tag + " line cannot hold a line break");
            }
        }
    }

    public ModemReport {
        lines = List.copyOf(lines);
    }

    /** Returns what a modem would say about a call. */
    public static ModemReport of(Summary call) {
        List<Line> lines = new ArrayList<>();
        call.time().map(CallTime::toDigits).ifPresent(digits -> {
            lines.add(new Line("DATE", digits.substring(0, 4)));
            lines.add(new Line("TIME", digits.substring(4)));
        });
        call.number().or(() -> letter(call.numberAbsence())).ifPresent(text -> lines.add(new Line("NMBR", text)));
        call.name().or(() -> letter(call.nameAbsence())).ifPresent(text -> lines.add(new Line("NAME", text)));
        return new ModemReport(lines);
    }

    /**
     * Finds the calls in a modem's output. Tagged lines give a report; a line of hex that is a whole, correct frame
     * gives a {@link Message}. A RING ends a report, and other lines are ignored.
     */
    public static List<CallerId> parse(String text) {
        List<CallerId> calls = new ArrayList<>();
        List<Line> pending = new ArrayList<>();
        for (String row : text.replace("\uFEFF", "").lines().map(String::strip).toList()) {
            Matcher tagged = TAGGED.matcher(row);
            boolean isTagged = tagged.matches();
            String tag = isTagged ? tagged.group(1).toUpperCase(Locale.ROOT) : "";
            String value = isTagged ? tagged.group(2).strip() : row;
            Optional<Message> message = !isTagged || tag.equals(OTHER_DATA) ? message(value) : Optional.empty();
            boolean repeated = !tag.equals(OTHER_DATA)
                    && pending.stream().anyMatch(line -> line.tag().equals(tag));
            if (repeated || message.isPresent() || row.equalsIgnoreCase("RING")) {
                flush(pending, calls);
            }
            if (message.isPresent()) {
                calls.add(message.get());
            } else if (isTagged) {
                pending.add(new Line(tag, value));
            }
        }
        flush(pending, calls);
        return List.copyOf(calls);
    }

    /** Returns the lines as a modem prints them. */
    public String toText() {
        return lines.stream()
                .map(line -> line.tag() + " = " + line.value() + "\r\n")
                .collect(Collectors.joining());
    }

    @Override
    public String title() {
        return "Modem caller ID";
    }

    @Override
    public Summary summary() {
        Summary number = Summary.EMPTY.withNumberOrReason(value("NMBR").isEmpty() ? value("DDN_NMBR") : value("NMBR"));
        String name = value("NAME");
        Summary named =
                name.matches("[OP]") ? number.withNameAbsence(Absence.of(name.charAt(0))) : number.withName(name);
        return value("DATE").length() == 4
                ? CallTime.parse(value("DATE") + value("TIME"))
                        .map(named::withTime)
                        .orElse(named)
                : named;
    }

    @Override
    public List<Field> fields() {
        List<Field> fields = new ArrayList<>();
        for (Line line : lines) {
            fields.add(Field.of(TITLES.getOrDefault(line.tag(), line.tag()), line.value(), fields.size(), 1));
        }
        return List.copyOf(fields);
    }

    private String value(String tag) {
        return lines.stream()
                .filter(line -> line.tag().equals(tag))
                .findFirst()
                .map(Line::value)
                .orElse("");
    }

    private static Optional<String> letter(Optional<Absence> reason) {
        return reason.map(absence -> String.valueOf(absence.letter()));
    }

    private static void flush(List<Line> pending, List<CallerId> calls) {
        if (!pending.isEmpty()) {
            calls.add(new ModemReport(pending));
            pending.clear();
        }
    }

    private static Optional<Message> message(String text) {
        String hex = text.replace(" ", "");
        if (!HEX.matcher(hex).matches()) {
            return Optional.empty();
        }
        try {
            return Optional.of(Message.decode(Bytes.fromHex(hex), Dialect.BELLCORE))
                    .filter(message ->
                            MessageType.find(message.type()).isPresent() && !(message instanceof RawMessage));
        } catch (MalformedException notAFrame) {
            return Optional.empty();
        }
    }
}
