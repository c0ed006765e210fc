package org.tipring.videotex.prestel;

import java.util.OptionalInt;
import org.tipring.videotex.Controls;

/** The English viewdata character set, which differs from ASCII in twelve places. */
public final class Letters {
    private static final String CODES = "#[\\]^_`{|}~\u007F";
    private static final String LETTERS = "£←½→↑#—¼‖¾÷■";

    private Letters() {}

    public static char of(int code) {
        int index = CODES.indexOf(code);
        return index < 0 ? (char) code : LETTERS.charAt(index);
    }

    public static OptionalInt codeOf(char letter) {
        int index = LETTERS.indexOf(letter);
        if (index >= 0) {
            return OptionalInt.of(CODES.charAt(index));
        }
        return letter >= Controls.SPACE && letter < Controls.DEL && of(letter) == letter
                ? OptionalInt.of(letter)
                : OptionalInt.empty();
    }
}
