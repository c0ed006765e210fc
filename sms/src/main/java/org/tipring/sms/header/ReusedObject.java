package org.tipring.sms.header;

import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/** Shows an extended object again (clause 9.2.3.24.10.1.14). The position counts within the whole message. */
public record ReusedObject(int reference, int position) implements Element {
    public static final int ID = 0x15;

    @Override
    public int id() {
        return ID;
    }

    @Override
    public Bytes data() {
        return new ByteWriter().u8(reference).u16be(position).toBytes();
    }

    @Override
    public String describe() {
        return "extended object " + reference + " again, at " + position;
    }
}
