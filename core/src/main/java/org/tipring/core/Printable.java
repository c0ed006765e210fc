package org.tipring.core;

import java.util.Locale;

/** Makes a stranger's text safe to show on a terminal or in a log. */
public final class Printable {
    private Printable() {}

    /** Spells out every character that could move the cursor, break the line or reorder it, as in {@code \x1B}. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        text.codePoints().forEach(codePoint -> {
            if (isSafe(codePoint)) {
                escaped.appendCodePoint(codePoint);
            } else {
                escaped.append(String.format(Locale.ROOT, codePoint <= 0xFF ? "\\x%02X" : "\\u{%X}", codePoint));
            }
        });
        return escaped.toString();
    }

    private static boolean isSafe(int codePoint) {
        return switch (Character.getType(codePoint)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            default -> true;
        };
    }
}
