package org.tipring.videotex.naplps.code;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The primary and supplementary sets in Unicode (X3.110 Figures 7 and 8). */
public final class Repertoire {
    /** From 2/0. Column 4 holds the marks that do not advance the cursor, and come before their letter. */
    private static final String SUPPLEMENTARY = " ¡¢£$¥#§¤‘“«←↑→↓°±²³×µ¶·÷’”»¼½¾¿"
            + "\u20D7\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0338\u030A\u0327\u0332\u030B\u0328\u030C"
            + "―¹®©™♪─│╱╲◢◣⅛⅜⅝⅞ΩÆĐªĦ┼ĲĿŁØŒºÞŦŊŉĸæđðħıĳŀłøœßþŧŋ ";

    private Repertoire() {}

    /** Tells whether it is a character of text, as opposed to a pattern, a macro or DELETE. */
    public static boolean isText(Token.Graphic graphic) {
        return graphic.set().has94() && graphic.code() != 0x7F;
    }

    public static boolean isMark(Token.Graphic graphic) {
        return graphic.set() == GraphicSet.SUPPLEMENTARY && graphic.code() >> 4 == 4;
    }

    /** Returns what a code of either set stands for. */
    public static char character(Token.Graphic graphic) {
        return graphic.set() == GraphicSet.PRIMARY
                ? (char) graphic.code()
                : SUPPLEMENTARY.charAt(graphic.code() - 0x20);
    }

    /** Returns a letter with the marks that came before it. */
    public static String compose(List<Token.Graphic> marks, Token.Graphic letter) {
        StringBuilder text = new StringBuilder().append(character(letter));
        marks.forEach(mark -> text.append(character(mark)));
        return marks.isEmpty() ? text.toString() : Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** Returns the text for some codes. Marks that no letter follows stand on a space. */
    public static String decode(List<Token.Graphic> codes) {
        StringBuilder text = new StringBuilder();
        List<Token.Graphic> marks = new ArrayList<>();
        for (Token.Graphic code : codes) {
            if (isMark(code)) {
                marks.add(code);
            } else {
                text.append(compose(marks, code));
                marks.clear();
            }
        }
        return text + (marks.isEmpty() ? "" : compose(marks, new Token.Graphic(GraphicSet.PRIMARY, ' ')));
    }

    /** Returns the first character of a text that the sets cannot spell. */
    public static Optional<String> lacking(String text) {
        return text.codePoints()
                .mapToObj(Character::toString)
                .filter(letter -> !letter.equals("?") && decode(encode(letter)).contains("?"))
                .findFirst();
    }

    private static Optional<Token.Graphic> codeOf(char character) {
        if (character >= 0x20 && character < 0x7F) {
            return Optional.of(new Token.Graphic(GraphicSet.PRIMARY, character));
        }
        int index = SUPPLEMENTARY.indexOf(character == '—' ? '―' : character);
        return index < 0 ? Optional.empty() : Optional.of(new Token.Graphic(GraphicSet.SUPPLEMENTARY, 0x20 + index));
    }

    /** Returns the codes for some text, with each accent before its letter, and "?" for what the sets lack. */
    public static List<Token.Graphic> encode(String text) {
        List<Token.Graphic> codes = new ArrayList<>();
        Normalizer.normalize(text, Normalizer.Form.NFD).codePoints().forEach(codePoint -> {
            Token.Graphic code = codeOf(Character.isBmpCodePoint(codePoint) ? (char) codePoint : '?')
                    .orElse(new Token.Graphic(GraphicSet.PRIMARY, '?'));
            codes.add(codes.size() - (isMark(code) && !codes.isEmpty() ? 1 : 0), code);
        });
        return codes;
    }
}
