package org.tipring.transport;

import org.tipring.callerid.Absence;
import org.tipring.callerid.Summary;

/**
 * Who is calling, as far as the bearer says. The text is the caller's own, cut to a sane length.
 *
 * @param number empty if unknown or withheld
 * @param name empty if unknown or withheld
 */
public record Caller(String number, String name, boolean withheld) {
    public static final Caller UNKNOWN = new Caller("", "", false);
    public static final Caller WITHHELD = new Caller("", "", true);

    private static final int LONGEST = 64;

    public Caller {
        number = clean(number);
        name = clean(name);
    }

    public static Caller of(String number) {
        return new Caller(number, "", false);
    }

    public static Caller of(Summary heard) {
        boolean withheld = heard.numberAbsence()
                .filter(why -> why == Absence.PRIVATE || why == Absence.ANONYMOUS)
                .isPresent();
        return new Caller(heard.number().orElse(""), heard.name().orElse(""), withheld);
    }

    static String clean(String text) {
        return text.codePoints()
                .map(letter -> Character.isISOControl(letter) ? ' ' : letter)
                .limit(LONGEST)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString()
                .strip();
    }
}
