package org.tipring.videotex.naplps;

import java.util.List;
import org.tipring.videotex.naplps.code.Token;
import org.tipring.videotex.naplps.draw.Point;

/** Proportional spacing, as the supplement of 1991 to CSA T500 fixes it. Pages rely on it, whatever the font. */
final class Widths {
    static final int WIDEST = 9;

    /** The class of each code from 2/0. */
    private static final String PRIMARY = "9046999011993509" + "5155555555035858" + "9555555852555959"
            + "5655959999949429" + "1555555550450955" + "5555259995550599";

    private static final String SUPPLEMENTARY = "9095999691689797" + "4944769091689998" + "9222955049179482"
            + "5199969999999999" + "6965999599955969" + "9965604479964259";

    private static final int NARROWEST_FIELD = 6;

    /** The advance of each class, in base 12, for fields of 6 to 11 units. */
    private static final List<String> ADVANCES =
            List.of("2343456456", "3454567567", "2344567678", "3455678789", "456678989a", "346678a8ab");

    /** In wider fields, how many sixths of the greatest saving each class makes. */
    private static final String SAVINGS = "6544321210";

    private Widths() {}

    static int classOf(Token.Graphic graphic) {
        return switch (graphic.set()) {
            case PRIMARY -> PRIMARY.charAt(graphic.code() - 0x20) - '0';
            case SUPPLEMENTARY -> SUPPLEMENTARY.charAt(graphic.code() - 0x20) - '0';
            default -> WIDEST;
        };
    }

    static double advance(int widthClass, double fieldWidth) {
        int units = (int) (fieldWidth * Point.UNITS);
        if (units < NARROWEST_FIELD) {
            // The table stops here. Prodigy's decoder goes on saving as much as in the first row, down to 2 units.
            int saved = NARROWEST_FIELD - Character.digit(ADVANCES.get(0).charAt(widthClass), 12);
            return Math.min(fieldWidth, Math.max(2, units - saved) / (double) Point.UNITS);
        }
        if (units < NARROWEST_FIELD + ADVANCES.size()) {
            return Character.digit(ADVANCES.get(units - NARROWEST_FIELD).charAt(widthClass), 12) / (double) Point.UNITS;
        }
        int saving = ((11 * units / 13 - 1) | 1) - 1;
        int advance = units - ((SAVINGS.charAt(widthClass) - '0') * saving + 3) / 6;
        return advance / (double) Point.UNITS;
    }
}
