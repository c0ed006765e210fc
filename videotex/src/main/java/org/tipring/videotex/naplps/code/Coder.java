package org.tipring.videotex.naplps.code;

import java.util.List;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/** Writes instructions, characters and controls, with whatever shifts they need. */
public final class Coder {
    private final ByteWriter bytes = new ByteWriter();
    private final boolean eightBit;
    private CodeExtension extension;

    /** An 8-bit coder uses the right half of the code table wherever it can. */
    public Coder(CodeExtension extension, boolean eightBit) {
        this.extension = extension;
        this.eightBit = eightBit;
    }

    public Coder control(Control control, int... parameters) {
        bytes.bytes(eightBit ? Bytes.of(control.code()) : control.sevenBit()).bytes(Bytes.of(parameters));
        extension = extension.after(control);
        return this;
    }

    /** Writes an opcode and its numeric data, whose bytes are 4/0 to 7/15. */
    public Coder instruction(Opcode opcode, Bytes data) {
        graphic(GraphicSet.PDI, opcode.code());
        data.stream().forEach(code -> graphic(GraphicSet.PDI, code));
        return this;
    }

    public Coder text(String text) {
        Repertoire.encode(text).forEach(graphic -> graphic(graphic.set(), graphic.code()));
        return this;
    }

    /**
     * Writes a code, 2/0 to 7/15, of a set.
     *
     * @throws IllegalArgumentException if the set is not designated
     */
    public Coder graphic(GraphicSet set, int code) {
        int place = extension.sets().indexOf(set);
        if (eightBit && extension.setOf(0x80) == set) {
            bytes.u8(code | 0x80);
            return this;
        }
        if (place < 0) {
            throw new IllegalArgumentException("the " + set + " set is not designated");
        }
        if (extension.setOf(0) != set) {
            control(List.of(Control.SI, Control.SO, Control.SS2, Control.SS3).get(place));
        }
        bytes.u8(code);
        return this;
    }

    /** Writes an escape sequence, given without its ESC. */
    public Coder escape(Bytes sequence) {
        bytes.u8(Control.ESC.code()).bytes(sequence);
        extension = extension.afterEscape(sequence);
        return this;
    }

    public Bytes toBytes() {
        return bytes.toBytes();
    }
}
