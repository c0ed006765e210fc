package org.tipring.videotex.screen;

/**
 * One character position, with every attribute worked out.
 *
 * @param code the seven-bit code behind it; on Prestel, one below 20 hex is an attribute
 */
public record Cell(int code, Glyph glyph, Style style, Part part) {
    public static final Cell BLANK = blank(Style.PLAIN);

    public static Cell blank(Style style) {
        return new Cell(' ', Glyph.Letter.SPACE, style, Part.WHOLE);
    }

    public static Cell of(Glyph.Mosaic mosaic, Style style) {
        return new Cell(mosaic.code(), mosaic, style, Part.WHOLE);
    }

    public Cell withStyle(Style newStyle) {
        return new Cell(code, glyph, newStyle, part);
    }

    public Cell withPart(Part newPart) {
        return new Cell(code, glyph, style, newPart);
    }

    /** Returns the one character that stands for this cell in a grid of text. An enlarged letter is at its anchor. */
    public String text() {
        if (glyph instanceof Glyph.Mosaic mosaic) {
            return mosaic.stretched(part).text();
        }
        return part.isAnchor() || glyph instanceof Glyph.Redefined ? glyph.text() : " ";
    }
}
