package org.tipring.videotex.minitel;

import org.tipring.videotex.screen.Cell;
import org.tipring.videotex.screen.Colour;
import org.tipring.videotex.screen.Effect;
import org.tipring.videotex.screen.Glyph;
import org.tipring.videotex.screen.Style;

/** The serial attributes in force at some point along a row. */
record Zone(Colour background, boolean underlined, boolean masked) {
    static final Zone ROW_START = new Zone(Colour.BLACK, false, false);

    /** Returns the zone that holds in {@code slot} and to its right. */
    Zone at(Slot slot) {
        Style style = slot.style();
        return switch (slot.kind()) {
            case TEXT -> this;
            case DELIMITER -> new Zone(style.background(), style.has(Effect.UNDERLINED), style.has(Effect.CONCEALED));
            case MOSAIC -> new Zone(style.background(), false, masked);
        };
    }

    /** Returns how a slot in this zone looks. The many ways to write an empty cell all give the same one. */
    Cell show(Slot slot) {
        boolean delimiter = slot.kind() == Slot.Kind.DELIMITER;
        boolean blank = slot.glyph().isBlank();
        boolean lined = underlined && !delimiter && !(blank && slot.part().up() == 1);
        if (blank && !lined && !slot.style().has(Effect.INVERSE)) {
            return Cell.blank(Style.of(Colour.WHITE, background).with(Effect.CONCEALED, masked));
        }
        Style style = slot.style()
                .withBackground(background)
                .with(Effect.UNDERLINED, lined)
                .with(Effect.CONCEALED, masked)
                .with(Effect.BLINKING, slot.style().has(Effect.BLINKING) && (lined || !blank));
        return blank ? Cell.blank(style) : new Cell(code(slot.glyph()), slot.glyph(), style, slot.part());
    }

    /** An accented letter has the code of the bare one. */
    static int code(Glyph glyph) {
        if (glyph instanceof Glyph.Letter letter) {
            return Repertoire.encode(letter.character())
                    .map(codes -> codes.get(codes.length() - 1))
                    .orElse((int) '?');
        }
        return glyph instanceof Glyph.Mosaic mosaic ? mosaic.code() : ((Glyph.Redefined) glyph).code();
    }
}
