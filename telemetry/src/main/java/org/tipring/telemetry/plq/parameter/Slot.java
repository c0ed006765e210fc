package org.tipring.telemetry.plq.parameter;

import org.tipring.core.Bytes;

/**
 * Where in a parameter's value one setting is.
 *
 * @param size in bytes, or {@link #REST}
 * @param mask its bits within those bytes, or 0 for all of them
 * @param initial its value in a new station, in words
 */
record Slot(Aspect aspect, int offset, int size, int mask, Syntax syntax, String initial) {
    static final int REST = 0;

    static Slot of(Aspect aspect, int offset, int size, Syntax syntax, String initial) {
        return new Slot(aspect, offset, size, 0, syntax, initial);
    }

    Bytes read(Bytes value) {
        Bytes bytes = value.slice(offset, size == REST ? value.length() : offset + size);
        return mask == 0 ? bytes : Syntax.toBytes(Syntax.toNumber(bytes) & mask, size);
    }

    Bytes write(Bytes value, String text, Scale scale) {
        int end = size == REST ? value.length() : offset + size;
        Bytes bytes = syntax.parse(text.strip(), size, scale);
        if (mask != 0) {
            bytes = Syntax.toBytes((Syntax.toNumber(value.slice(offset, end)) & ~mask) | Syntax.toNumber(bytes), size);
        }
        return value.slice(0, offset).concat(bytes).concat(value.slice(end, value.length()));
    }
}
