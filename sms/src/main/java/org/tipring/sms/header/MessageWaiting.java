package org.tipring.sms.header;

import java.util.List;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/**
 * How many messages wait elsewhere (clause 9.2.3.24.2).
 *
 * @param kind 0 voice, 1 fax, 2 e-mail, 3 other
 * @param store whether the short message is kept after the indicator is set
 */
public record MessageWaiting(int kind, int count, boolean store) implements Element {
    public static final List<String> KINDS = List.of("voice", "fax", "e-mail", "other");
    static final int ID = 0x01;

    static MessageWaiting read(ByteReader reader) throws MalformedException {
        int type = reader.u8("the kind");
        return new MessageWaiting(type & 0x7F, reader.u8("the count"), type >= 0x80);
    }

    @Override
    public int id() {
        return ID;
    }

    @Override
    public Bytes data() {
        return Bytes.of(store ? kind | 0x80 : kind, count);
    }

    @Override
    public String describe() {
        return count + " " + KINDS.get(kind & 3) + " messages waiting; " + (store ? "store" : "discard") + " this one";
    }
}
