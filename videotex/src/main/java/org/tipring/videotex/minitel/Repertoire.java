package org.tipring.videotex.minitel;

import java.text.Normalizer;
import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;

/** The Minitel's letters: the G0 set, and the signs and accents of G2 that follow SS2. */
public final class Repertoire {
    static final String ON_EVERY_CHIP = "£$#←↑→↓°±÷¼½¾Œœàâéèêëîïôùûç";
    static final String ON_VGP2 = "ÀÉÈÇ";
    static final String ON_VGP5 = "äöü§ß";

    // Each string of codes is in step with the string of characters after it.
    private static final String NOT_ASCII_CODES = "^`{}~\u007F";
    private static final String NOT_ASCII = "↑─▏▕▔█";
    private static final String SIGN_CODES = "#$&',-./018<=>jz{";
    private static final String SIGNS = "£$#§←↑→↓°±÷¼½¾Œœß";
    private static final String ACCENT_CODES = "ABCHK";
    private static final String ACCENTS = "\u0300\u0301\u0302\u0308\u0327";
    private static final String FRENCH_CODES = "#@[\\]{|}~";
    private static final String FRENCH = "£à°ç§éùè¨";

    private Repertoire() {}

    /** Returns the letter for a code in the French set of the 80-column modes. */
    static char french(int code) {
        int index = FRENCH_CODES.indexOf(code);
        return index < 0 ? (char) code : FRENCH.charAt(index);
    }

    /** Returns the code for a letter that the French set has in place of one of ASCII's. */
    public static Optional<Bytes> encodeFrench(char letter) {
        int index = FRENCH.indexOf(letter);
        return index < 0 ? Optional.empty() : Optional.of(Bytes.of(FRENCH_CODES.charAt(index)));
    }

    /** Returns the letter for a G0 code. */
    public static char primary(int code) {
        int index = NOT_ASCII_CODES.indexOf(code);
        return index < 0 ? (char) code : NOT_ASCII.charAt(index);
    }

    /** Tells whether a G2 code is an accent, which a letter must follow. */
    public static boolean isAccent(int code) {
        return ACCENT_CODES.indexOf(code) >= 0;
    }

    /** Returns the sign for a G2 code; one that is not defined shows as a low bar. */
    public static char sign(int code) {
        int index = SIGN_CODES.indexOf(code);
        return index < 0 ? '_' : SIGNS.charAt(index);
    }

    /** Returns the letter that an accent makes of a G0 code, or the bare letter if Unicode has no such thing. */
    public static char accented(int accentCode, int letterCode) {
        String pair = "" + primary(letterCode) + ACCENTS.charAt(ACCENT_CODES.indexOf(accentCode));
        return Normalizer.normalize(pair, Normalizer.Form.NFC).charAt(0);
    }

    /** Returns the one to three codes for a letter, if some Minitel can show it. */
    public static Optional<Bytes> encode(char letter) {
        if (NOT_ASCII.indexOf(letter) >= 0) {
            return Optional.of(Bytes.of(NOT_ASCII_CODES.charAt(NOT_ASCII.indexOf(letter))));
        }
        if (letter >= Controls.SPACE && letter < Controls.DEL && primary(letter) == letter) {
            return Optional.of(Bytes.of(letter));
        }
        if (!Model.EMULATOR.draws(letter)) {
            return Optional.empty();
        }
        if (SIGNS.indexOf(letter) >= 0) {
            return Optional.of(Bytes.of(Controls.SS2, SIGN_CODES.charAt(SIGNS.indexOf(letter))));
        }
        String pair = Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFD);
        return Optional.of(
                Bytes.of(Controls.SS2, ACCENT_CODES.charAt(ACCENTS.indexOf(pair.charAt(1))), pair.charAt(0)));
    }
}
