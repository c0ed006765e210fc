package org.tipring.sms.header;

import org.tipring.core.Bytes;

/**
 * Says that the text begins with an RFC 822 header (clause 9.2.3.24.11).
 *
 * @param length in a TPDU, in septets, octets or UCS-2 characters; in a whole message, in characters
 */
public record EmailHeader(int length) implements Element {
    static final int ID = 0x20;

    @Override
    public int id() {
        return ID;
    }

    @Override
    public Bytes data() {
        return Bytes.of(length);
    }

    @Override
    public String describe() {
        return "e-mail header of " + length + " characters";
    }
}
