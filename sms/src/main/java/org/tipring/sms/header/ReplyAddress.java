package org.tipring.sms.header;

import org.tipring.core.Bytes;
import org.tipring.sms.Address;

/** Where replies should go in place of the sender (clause 9.2.3.24.10.1.17). */
public record ReplyAddress(Address address) implements Element {
    static final int ID = 0x22;

    @Override
    public int id() {
        return ID;
    }

    @Override
    public Bytes data() {
        return address.encode();
    }

    @Override
    public String describe() {
        return "reply to " + address;
    }
}
