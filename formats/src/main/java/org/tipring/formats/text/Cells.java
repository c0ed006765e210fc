package org.tipring.formats.text;

import java.util.regex.Pattern;

/** Text that is to go into a spreadsheet. */
public final class Cells {
    private static final Pattern FORMULA = Pattern.compile("(?s)\\s*+[-=+@].*|[\\t\\r].*");

    private Cells() {}

    /** Returns text that a spreadsheet will show and not run, as it would a cell that begins like a formula. */
    public static String inert(String cell) {
        return FORMULA.matcher(cell).matches() ? "'" + cell : cell;
    }
}
