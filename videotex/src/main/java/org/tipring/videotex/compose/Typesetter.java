package org.tipring.videotex.compose;

import java.util.ArrayList;
import java.util.List;
import org.tipring.videotex.Service;
import org.tipring.videotex.compose.Paragraph.Kind;
import org.tipring.videotex.compose.Paragraph.Span;
import org.tipring.videotex.screen.Colour;
import org.tipring.videotex.screen.Effect;
import org.tipring.videotex.screen.Glyph;
import org.tipring.videotex.screen.Size;

/** Wraps paragraphs into as many pages as they need. When there are several, each says which it is. */
public final class Typesetter {
    /** The first column is left for an attribute. */
    static final int WIDTH = 39;

    /** Prestel needs four attributes before a title: colour, background, colour and height. */
    private static final int TITLE_MARGIN = 4;

    private static final int DEEPEST_INDENT = 20;
    private static final Glyph.Mosaic RULE = new Glyph.Mosaic(0b001100, false);

    private record Line(Kind kind, List<Span> spans) {
        int height() {
            return kind == Kind.TITLE ? 2 : 1;
        }

        boolean isGap() {
            return kind != Kind.RULE
                    && spans.stream().allMatch(span -> span.text().isBlank());
        }
    }

    private final Service service;
    private final int lastRow;

    public Typesetter(Service service) {
        this.service = service;
        this.lastRow = service == Service.PRESTEL ? 22 : 24;
    }

    /** Returns at least one page. */
    public List<PageBuilder> set(List<Paragraph> paragraphs) {
        List<Line> lines = new ArrayList<>();
        paragraphs.forEach(paragraph -> lines.addAll(wrap(paragraph)));
        List<List<Line>> pages = paginate(lines, lastRow);
        if (pages.size() > 1) {
            pages = paginate(lines, lastRow - 2);
        }
        List<PageBuilder> built = new ArrayList<>();
        for (List<Line> page : pages) {
            PageBuilder builder = draw(page);
            built.add(builder);
            if (pages.size() > 1) {
                footer(builder, built.size(), pages.size());
            }
        }
        return built;
    }

    private List<Line> wrap(Paragraph paragraph) {
        Kind kind = paragraph.kind();
        String marker = Alphabet.fit(paragraph.marker(), service);
        marker = marker.substring(Math.max(0, marker.length() - DEEPEST_INDENT));
        int width = (kind == Kind.TITLE ? WIDTH + 1 - TITLE_MARGIN : WIDTH) - marker.length();
        StringBuilder text = new StringBuilder();
        List<Colour> colours = new ArrayList<>();
        for (Span span : paragraph.spans()) {
            for (char letter : Alphabet.fit(span.text(), service).toCharArray()) {
                boolean afterSpace = text.isEmpty() || text.charAt(text.length() - 1) == ' ';
                if (letter != ' ' || !afterSpace || kind == Kind.VERBATIM) {
                    text.append(letter);
                    colours.add(span.colour());
                }
            }
        }
        List<Line> lines = new ArrayList<>();
        int start = 0;
        do {
            int end = kind == Kind.VERBATIM ? Math.min(text.length(), start + width) : breakAt(text, start, width);
            List<Span> spans = new ArrayList<>();
            spans.add(new Span(lines.isEmpty() ? marker : " ".repeat(marker.length()), Colour.WHITE));
            for (int index = start; index < end; index++) {
                spans.add(new Span(text.substring(index, index + 1), colours.get(index)));
            }
            lines.add(new Line(kind, spans));
            start = end < text.length() && text.charAt(end) == ' ' && kind != Kind.VERBATIM ? end + 1 : end;
        } while (start < text.length());
        return lines;
    }

    /** Breaks at the last space that fits, but not at the one that French puts before some punctuation. */
    private static int breakAt(CharSequence text, int start, int width) {
        if (text.length() - start <= width) {
            return text.length();
        }
        for (int end = start + width; end > start; end--) {
            if (text.charAt(end) == ' ' && (end + 1 == text.length() || ":;!?".indexOf(text.charAt(end + 1)) < 0)) {
                return end;
            }
        }
        return start + width;
    }

    private static List<List<Line>> paginate(List<Line> lines, int rows) {
        List<List<Line>> pages = new ArrayList<>();
        pages.add(new ArrayList<>());
        int used = 0;
        for (Line line : lines) {
            int needed = line.height() + (line.kind() == Kind.TITLE || line.kind() == Kind.HEADING ? 2 : 0);
            if (line.isGap() && (used == 0 || used >= rows)) {
                continue;
            }
            if (used + needed > rows) {
                pages.add(new ArrayList<>());
                used = 0;
            }
            pages.get(pages.size() - 1).add(line);
            used += line.height();
        }
        return pages;
    }

    private PageBuilder draw(List<Line> lines) {
        PageBuilder page = new PageBuilder(service);
        int row = 0;
        for (Line line : lines) {
            row += line.height();
            page.plain().at(row, 1);
            if (line.kind() == Kind.RULE) {
                page.ink(Colour.BLUE).mosaic(RULE, WIDTH);
            } else if (line.kind() == Kind.TITLE) {
                page.band(row - 1, row, Colour.BLUE).at(row, TITLE_MARGIN);
                page.paper(Colour.BLUE).size(Size.DOUBLE_HEIGHT);
            }
            line.spans().forEach(span -> page.ink(span.colour()).text(span.text()));
        }
        return page;
    }

    private void footer(PageBuilder page, int number, int count) {
        page.plain().at(lastRow, 1).ink(Colour.GREEN).text(number + "/" + count);
        if (number < count && service == Service.MINITEL) {
            page.at(lastRow, 33).with(Effect.INVERSE).text(" SUITE ");
        } else if (number < count) {
            page.at(lastRow, 26).text("Key # for more");
        }
    }
}
