package org.tipring.videotex.minitel;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;
import org.tipring.videotex.screen.Cell;
import org.tipring.videotex.screen.Glyph;
import org.tipring.videotex.screen.Layout;
import org.tipring.videotex.screen.Position;
import org.tipring.videotex.screen.Screen;

/**
 * Turns a 40-column screen into a short page, which starts by clearing the screen.
 *
 * <p>A screen that a Minitel showed comes out the same, unless scrolling or CSI editing tore an enlarged character
 * apart. One that breaks the attribute rules comes out as near as they allow. No CSI is used, so every model can show
 * the result.
 */
public final class PageEncoder {
    private PageEncoder() {}

    public static Bytes encode(Screen screen) {
        if (screen.layout() != Layout.MINITEL) {
            throw new IllegalArgumentException(
                    "only a 40-column Minitel screen can be encoded, not " + screen.layout());
        }
        ByteWriter out = new ByteWriter();
        loadRedefinedGlyphs(screen, out);
        Enlargements enlargements = new Enlargements(screen);
        Stroke stroke = Stroke.afterClearing();
        for (Enlargements.Enlarged enlarged : enlargements.partlyOverwritten()) {
            Cell cell = enlarged.cell();
            stroke = stroke.movesTo(enlarged.anchor()).get(0);
            stroke = stroke.write(PageSearch.penFor(cell, stroke.pen()), cell.glyph());
        }
        stroke = new PageSearch(screen, enlargements, memoryAfter(stroke.toBytes())).run(stroke);
        out.bytes(stroke.withStandardSets().toBytes());
        if (screen.cursor().isPresent()) {
            Position cursor = screen.cursor().get();
            out.bytes(Stroke.address(cursor)).u8(Controls.CON);
        } else if (stroke.cursor().row() == 0) {
            out.u8(Controls.LF);
        }
        return out.toBytes();
    }

    private static PageMemory<Slot> memoryAfter(Bytes codes) {
        VideotexPage page = new VideotexPage();
        VideotexDecoder decoder = new VideotexDecoder(page, Model.EMULATOR, () -> {});
        codes.stream().forEach(decoder::accept);
        return page.memory();
    }

    private static void loadRedefinedGlyphs(Screen screen, ByteWriter out) {
        List<Glyph.Redefined> glyphs = screen.rows().stream()
                .flatMap(List::stream)
                .map(Cell::glyph)
                .filter(Glyph.Redefined.class::isInstance)
                .map(Glyph.Redefined.class::cast)
                .distinct()
                .sorted(Comparator.comparingInt(Glyph.Redefined::set).thenComparingInt(Glyph.Redefined::code))
                .toList();
        Glyph.@Nullable Redefined previous = null;
        for (Glyph.Redefined glyph : glyphs) {
            if (previous == null || previous.set() != glyph.set()) {
                RedefinedSets.writeHeader(glyph.set(), out);
                previous = null;
            }
            if (previous == null || previous.code() + 1 != glyph.code()) {
                out.u8(Controls.US).u8(RedefinedSets.LOAD).u8(glyph.code());
            }
            RedefinedSets.writeGlyph(glyph, out);
            previous = glyph;
        }
        if (previous != null) {
            // Only an address is known to end a load on a real terminal.
            out.bytes(Stroke.address(new Position(1, 0)));
        }
    }
}
