package org.tipring.sms.header;

import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/** Marks a title, a space and a URL in the text (clause 9.2.3.24.12). The position counts within the whole message. */
public record Hyperlink(int position, int titleLength, int urlLength) implements Element {
    static final int ID = 0x21;

    @Override
    public int id() {
        return ID;
    }

    @Override
    public Bytes data() {
        return new ByteWriter().u16be(position).u8(titleLength).u8(urlLength).toBytes();
    }

    @Override
    public String describe() {
        return "link at " + position + ": a title of " + titleLength + " characters and a URL of " + urlLength;
    }
}
