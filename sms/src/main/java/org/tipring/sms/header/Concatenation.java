package org.tipring.sms.header;

import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/**
 * Which part of a long message this is (clauses 9.2.3.24.1 and 9.2.3.24.8).
 *
 * @param index from 1
 * @param wide whether the reference has 16 bits and not 8
 */
public record Concatenation(int reference, int total, int index, boolean wide) implements Element {
    static final int SHORT = 0x00;
    static final int WIDE = 0x08;

    static Concatenation read(ByteReader reader, boolean wide) throws MalformedException {
        int reference = wide ? reader.u16be("the reference") : reader.u8("the reference");
        return new Concatenation(reference, reader.u8("the total"), reader.u8("the index"), wide);
    }

    /** A receiver ignores one that is not. */
    public boolean isValid() {
        return index >= 1 && index <= total;
    }

    @Override
    public int id() {
        return wide ? WIDE : SHORT;
    }

    @Override
    public Bytes data() {
        return (wide ? new ByteWriter().u16be(reference) : new ByteWriter().u8(reference))
                .u8(total)
                .u8(index)
                .toBytes();
    }

    @Override
    public String describe() {
        return "part " + index + " of " + total + ", reference " + reference
                + (isValid() ? "" : " (invalid, so ignored)");
    }
}
