package org.tipring.callerid.aon;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tipring.callerid.CallerId;
import org.tipring.callerid.Summary;
import org.tipring.core.Field;

/**
 * A caller's category and number, as {@link org.tipring.modem.ToneCode#MF} symbols.
 *
 * @param cycles how many times the packet is sent, or was heard alike. One alone has nothing to confirm it
 */
public record AonPacket(char category, String number, int cycles) implements CallerId {
    private static final String START = "K";
    private static final char REPEAT = 'R';
    private static final int MAX_CYCLES = 100;
    /** A category and seven digits; private exchanges send up to fifteen. */
    private static final Pattern CYCLE = Pattern.compile("(?!.*RR)\\d[\\dR]{7,15}");

    public AonPacket {
        if (!(category + number).matches("\\d{8,16}") || cycles < 1 || cycles > MAX_CYCLES) {
            throw new IllegalArgumentException("AON needs a category digit, 7 to 15 digits and 1 to " + MAX_CYCLES
                    + " cycles, not " + category + ", '" + number + "' and " + cycles);
        }
    }

    /**
     * Reads symbols that may begin and end anywhere in the cycle. Most whole cycles must agree; a single one must
     * agree with the parts of cycles on either side of it.
     */
    public static Optional<AonPacket> parse(String symbols) {
        List<String> pieces = List.of(symbols.split(START, -1));
        if (pieces.size() < 3) {
            return Optional.empty();
        }
        List<String> whole = pieces.subList(1, pieces.size() - 1);
        for (String cycle : whole) {
            int votes = Collections.frequency(whole, cycle);
            boolean edgesAgree = cycle.endsWith(pieces.get(0)) && cycle.startsWith(pieces.get(pieces.size() - 1));
            if (CYCLE.matcher(cycle).matches() && 2 * votes > whole.size() && (votes > 1 || edgesAgree)) {
                StringBuilder digits =
                        new StringBuilder(cycle.replaceAll("(\\d)R", "$1$1").substring(1));
                return Optional.of(
                        new AonPacket(cycle.charAt(0), digits.reverse().toString(), Math.min(votes, MAX_CYCLES)));
            }
        }
        return Optional.empty();
    }

    /** Returns what is sent. One Start closes a cycle and opens the next. */
    public String symbols() {
        return (START + cycle()).repeat(cycles) + START;
    }

    @Override
    public String title() {
        return "AON";
    }

    @Override
    public Summary summary() {
        return Summary.EMPTY.withNumber(number);
    }

    @Override
    public List<Field> fields() {
        return List.of(
                Field.of("Category", String.valueOf(category), 1, 1),
                Field.of("Calling number", number, 2, number.length()),
                Field.of("Symbols", START + cycle() + START),
                Field.of("Agreeing cycles", cycles == 1 ? "1 (unconfirmed)" : Integer.toString(cycles)));
    }

    private String cycle() {
        String digits = category + new StringBuilder(number).reverse().toString();
        return digits.replaceAll("(\\d)\\1", "$1" + REPEAT);
    }
}
