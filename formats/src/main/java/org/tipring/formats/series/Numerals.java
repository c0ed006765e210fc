package org.tipring.formats.series;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** Numbers as spreadsheets write them. */
final class Numerals {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?=[.,]?\\d)[\\d.,]{1,40}(?:[eE][-+]?\\d\\d?)?");
    private static final Pattern GAP = Pattern.compile("(?i)|-+|#?n/?a|nan|null");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}(?:[.,]\\d{3})+");

    private Numerals() {}

    /** Drops the spaces that group digits, and makes a typographic minus plain. */
    static String tidy(String cell) {
        return cell.replaceAll("(?<=\\d)[ '’](?=\\d{3})", "").replace('−', '-');
    }

    static boolean isNumber(String cell) {
        return NUMBER.matcher(tidy(cell)).matches();
    }

    static boolean isGap(String cell) {
        return GAP.matcher(cell).matches();
    }

    /** Returns the decimal mark that a number proves. One like 1,234 proves none. */
    static Optional<Character> evidence(String number) {
        int last = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
        if (last < 0) {
            return Optional.empty();
        }
        char mark = number.charAt(last);
        if (number.indexOf(mark) != last) {
            return Optional.of(other(mark));
        }
        return number.indexOf(other(mark)) < 0 && THOUSANDS.matcher(number).matches()
                ? Optional.empty()
                : Optional.of(mark);
    }

    /** Returns nothing if the marks are not where such a number has them. */
    static Optional<BigDecimal> parse(String number, char mark) {
        int end = number.indexOf(mark) < 0 ? number.length() : number.indexOf(mark);
        String whole = number.substring(0, end);
        if (!isNumber(number)
                || (whole.indexOf(other(mark)) >= 0 && !THOUSANDS.matcher(whole).matches())) {
            return Optional.empty();
        }
        try {
            return Optional.of(new BigDecimal(whole.replace(String.valueOf(other(mark)), "")
                    + number.substring(end).replace(mark, '.')));
        } catch (NumberFormatException twoMarks) {
            return Optional.empty();
        }
    }

    private static char other(char mark) {
        return mark == '.' ? ',' : '.';
    }
}
