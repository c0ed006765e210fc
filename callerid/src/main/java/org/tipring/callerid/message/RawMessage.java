package org.tipring.callerid.message;

import java.util.List;
import org.tipring.callerid.Summary;
import org.tipring.core.Bytes;
import org.tipring.core.Field;

/** A frame whose type is unknown, or whose body does not fit its type. */
public record RawMessage(int type, Bytes body) implements Message {
    public RawMessage {
        requireFits(body.length());
    }

    static void requireFits(int bodyLength) {
        if (bodyLength > MAX_BODY) {
            throw new IllegalArgumentException("a message holds at most " + MAX_BODY + " bytes, not " + bodyLength);
        }
    }

    @Override
    public Summary summary() {
        return Summary.EMPTY;
    }

    @Override
    public List<Field> bodyFields() {
        return List.of(Field.of("Body", body.toString(), 2, body.length()));
    }
}
