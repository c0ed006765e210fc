package org.tipring.videotex.minitel;

import org.tipring.videotex.screen.Glyph;
import org.tipring.videotex.screen.Part;
import org.tipring.videotex.screen.Style;

/** One cell of the 40-column page memory. Its kind says which of its serial attributes count. */
record Slot(Kind kind, Glyph glyph, Style style, Part part) {
    /** Clearing writes black mosaics, not spaces, so a coloured zone ends at the last cell written. */
    static final Slot CLEARED = new Slot(Kind.MOSAIC, new Glyph.Mosaic(0, false), Style.PLAIN, Part.WHOLE);

    enum Kind {
        /** Takes background, underline and masking from its zone. */
        TEXT,
        /** A space that starts a zone. */
        DELIMITER,
        /** Has its own background, which it hands on to text. */
        MOSAIC
    }

    Slot as(Part other) {
        return new Slot(kind, glyph, style, other);
    }

    /** The right half of a wide character stays in view when a narrow one is written over it. */
    Slot shownAfter(Slot left) {
        boolean hidden = left.part.isLeftHalf() && (!part.isLeftHalf() || glyph.isBlank());
        boolean bothBlank = left.glyph.isBlank() && part.isLeftHalf();
        return hidden && !bothBlank ? left.as(left.part.rightHalf()) : this;
    }
}
