package org.tipring.videotex.naplps.code;

import org.tipring.core.Bytes;

/** The least part of a stream that means something. */
public sealed interface Token {
    /** The opcode that begins a picture description instruction. */
    record Start(Opcode opcode) implements Token {}

    /** Six bits of its operands. */
    record Data(int bits) implements Token {}

    /** A code, 2/0 to 7/15, of any set but the PDI set. SPACE and DELETE count as primary. */
    record Graphic(GraphicSet set, int code) implements Token {}

    /** A control with the codes that follow it, without their eighth bits. There are none if they were wrong. */
    record Function(Control control, Bytes parameters) implements Token {}

    /** An escape sequence other than a C1 control, without its ESC. */
    record Escape(Bytes sequence) implements Token {}

    /** A sequence that was cut short, and so does nothing. */
    record Broken() implements Token {}

    /** Tells whether the operands of an instruction may go on after it (X3.110 5.3.1). */
    default boolean continuesOperands() {
        return this instanceof Data
                || (this instanceof Graphic graphic && graphic.set() == GraphicSet.MACRO)
                || (this instanceof Function function && function.control().isTransparent());
    }
}
