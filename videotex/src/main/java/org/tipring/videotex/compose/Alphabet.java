package org.tipring.videotex.compose;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import org.tipring.videotex.Service;
import org.tipring.videotex.minitel.Repertoire;
import org.tipring.videotex.prestel.Letters;

/** Respells text in the letters that a system has. */
public final class Alphabet {
    /** Each entry is a character and then what to try in its place. */
    private static final String STAND_INS =
            "‘' ’' ‚' `' “\" ”\" „\" «\" »\" ‹< ›> –- ‐- ‑- −- —- ─- •* ·. ×x €EUR ©(c) ®(R) "
                    + "ŒOE œoe ÆAE æae ßss ØO øo ŁL łl °o ±+/- §S ↓v ^↑ ~- {( }) [( ]) \\/ _— |‖ ‖| ▏| ▕| ▔— █■ ■█ ¨\"";

    private static final Map<Character, String> SUBSTITUTES = substitutes();
    private static final int MOST_STEPS = 3;

    private Alphabet() {}

    /** Drops accents that it lacks, replaces signs by their nearest, and makes a question mark of anything else. */
    public static String fit(String text, Service service) {
        StringBuilder fitted = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .forEach(codePoint -> fitted.append(fit(codePoint, service, MOST_STEPS)));
        return fitted.toString();
    }

    private static String fit(int codePoint, Service service, int steps) {
        int type = Character.getType(codePoint);
        if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
            return "";
        }
        if (type == Character.CONTROL || Character.isSpaceChar(codePoint)) {
            return " ";
        }
        String itself = Character.toString(codePoint);
        if (itself.length() == 1 && has(service, itself.charAt(0))) {
            return itself;
        }
        if (steps == 0) {
            return "?";
        }
        String simpler = SUBSTITUTES.getOrDefault(itself.charAt(0), Normalizer.normalize(itself, Normalizer.Form.NFKD));
        StringBuilder fitted = new StringBuilder();
        simpler.codePoints().forEach(part -> fitted.append(fit(part, service, steps - 1)));
        return fitted.toString();
    }

    private static boolean has(Service service, char letter) {
        return service != Service.PRESTEL
                ? Repertoire.encode(letter).isPresent()
                : Letters.codeOf(letter).isPresent();
    }

    private static Map<Character, String> substitutes() {
        Map<Character, String> substitutes = new HashMap<>();
        for (String entry : STAND_INS.split(" ", -1)) {
            substitutes.put(entry.charAt(0), entry.substring(1));
        }
        return Map.copyOf(substitutes);
    }
}
