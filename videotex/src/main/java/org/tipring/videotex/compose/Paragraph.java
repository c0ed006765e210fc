package org.tipring.videotex.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tipring.videotex.screen.Colour;

/**
 * A piece of text that starts on a row of its own.
 *
 * @param marker what goes before its first row, such as an indent and a bullet; later rows are indented to match
 */
public record Paragraph(Kind kind, String marker, List<Span> spans) {
    /** An empty row, which is left out at the top of a page. */
    public static final Paragraph GAP = new Paragraph(Kind.BODY, "", List.of());

    private static final Pattern MARKER = Pattern.compile(" *(?:(?:[-*•]|[0-9]{1,3}[.)]) +)?");

    /** How a paragraph is set. */
    public enum Kind {
        /** Double height, on a band of colour. */
        TITLE,
        /** Kept on the same page as what follows. */
        HEADING,
        BODY,
        /** With its spaces as they are, and broken only at the edge of the screen. */
        VERBATIM,
        /** A line across the page. */
        RULE
    }

    /** Text in one colour. */
    public record Span(String text, Colour colour) {}

    public Paragraph {
        spans = List.copyOf(spans);
    }

    /**
     * Reads plain text. A line that fits the screen is kept as it is. A longer one has to be wrapped anyway, so it is
     * run on into the next, unless that is empty, indented or an item of a list.
     */
    public static List<Paragraph> ofPlainText(String text) {
        List<Paragraph> paragraphs = new ArrayList<>();
        List<String> lines =
                text.lines().map(line -> expandTabs(line).stripTrailing()).toList();
        int index = 0;
        while (index < lines.size()) {
            String line = lines.get(index++);
            StringBuilder joined = new StringBuilder(line);
            while (line.length() > Typesetter.WIDTH && index < lines.size() && continues(lines.get(index))) {
                line = lines.get(index++);
                joined.append(' ').append(line);
            }
            String marker = marker(joined.toString());
            Span words = new Span(joined.substring(marker.length()), Colour.WHITE);
            Kind kind = joined.length() > Typesetter.WIDTH ? Kind.BODY : Kind.VERBATIM;
            paragraphs.add(joined.isEmpty() ? GAP : new Paragraph(kind, marker, List.of(words)));
        }
        return paragraphs;
    }

    /** Replaces each tab by spaces, up to a multiple of four columns. */
    public static String expandTabs(String line) {
        StringBuilder expanded = new StringBuilder();
        for (int letter : line.chars().toArray()) {
            expanded.append(letter == '\t' ? " ".repeat(4 - expanded.length() % 4) : Character.toString(letter));
        }
        return expanded.toString();
    }

    private static boolean continues(String line) {
        return !line.isEmpty() && marker(line).isEmpty();
    }

    private static String marker(String line) {
        Matcher marker = MARKER.matcher(line);
        return marker.lookingAt() ? marker.group() : "";
    }
}
