package org.tipring.sms.header;

import org.tipring.core.ByteReader;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/** The applications at each end (clauses 9.2.3.24.3 and 9.2.3.24.4). */
public record Ports(int destination, int source, boolean wide) implements Element {
    static final int SHORT = 0x04;
    static final int WIDE = 0x05;

    static Ports read(ByteReader reader, boolean wide) throws MalformedException {
        return wide
                ? new Ports(reader.u16be("a port"), reader.u16be("a port"), true)
                : new Ports(reader.u8("a port"), reader.u8("a port"), false);
    }

    @Override
    public int id() {
        return wide ? WIDE : SHORT;
    }

    @Override
    public Bytes data() {
        return wide ? new ByteWriter().u16be(destination).u16be(source).toBytes() : Bytes.of(destination, source);
    }

    @Override
    public String describe() {
        return "to port " + destination + " from port " + source;
    }
}
