package org.tipring.videotex.naplps;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tipring.core.Bytes;
import org.tipring.videotex.naplps.code.Control;
import org.tipring.videotex.naplps.draw.Box;
import org.tipring.videotex.naplps.draw.Drawing;
import org.tipring.videotex.naplps.draw.Point;
import org.tipring.videotex.naplps.draw.Raster;
import org.tipring.videotex.naplps.draw.Stencil;

/** Downloads DRCS characters and texture masks, which are drawn like any picture but off the screen (X3.110 6.2.3). */
final class Patterns {
    private final Output output;
    private final Cursor cursor;
    private final Lettering lettering;
    private final Pen pen;
    private @Nullable Raster buffer;
    private Consumer<Stencil> keeper = stencil -> {};

    /** The DRCS character that is being defined, or -1. */
    private int character = -1;

    Patterns(Output output, Cursor cursor, Lettering lettering, Pen pen) {
        this.output = output;
        this.cursor = cursor;
        this.lettering = lettering;
        this.pen = pen;
    }

    /** Obeys any control that ends a definition. */
    void obey(Control control, Bytes parameters) {
        int following = character < 0 ? -1 : character == 0x7F ? 0x20 : character + 1;
        end();
        int code = parameters.isEmpty() ? following : parameters.get(0);
        if (control == Control.DEF_DRCS && code >= 0) {
            begin(cursor.style().size(), stencil -> lettering.define(code, stencil));
            character = code;
        } else if (control == Control.DEF_TEXTURE && !parameters.isEmpty() && code >= 'A' && code <= 'D') {
            FillTexture mask = FillTexture.valueOf("MASK_" + (char) code);
            pen.deleteMask(mask);
            begin(pen.maskSize(), stencil -> pen.defineMask(mask, stencil));
        }
    }

    /** Clears the DRCS, with any character that is being defined. */
    void clearCharacters() {
        lettering.clearDefinitions();
        if (character >= 0) {
            output.draw(new Drawing.Clear(Colours.BLACK));
        }
    }

    /** The buffer has the shape of {@code size}, and its longer side spans the unit screen. */
    private void begin(Point size, Consumer<Stencil> newKeeper) {
        Point shape = size.x() == 0 || size.y() == 0 ? TextStyle.NORMAL_SIZE : size.abs();
        Raster storage =
                Output.storageFor(shape, Box.of(Point.ZERO, shape.times(1 / Math.max(shape.x(), shape.y()))), 1);
        output.spendOn(storage.width() * storage.height());
        output.divert(storage);
        buffer = storage;
        keeper = newKeeper;
    }

    private void end() {
        if (buffer != null) {
            keeper.accept(Stencil.of(buffer));
            output.divert(null);
            cursor.movePoint(Point.ZERO);
        }
        buffer = null;
        character = -1;
    }
}
