package org.tipring.gateway.sgip;

import org.tipring.core.Bytes;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Piece;

/** A message from a telephone (clause 4.2.3.4). */
public record Deliver(String user, String provider, int protocol, int udhi, int coding, Bytes content)
        implements SgipBody {
    public static Deliver of(String user, String provider, Piece piece) {
        return new Deliver(user, provider, 0, piece.hasHeader() ? 1 : 0, piece.format(), piece.octets());
    }

    public Piece piece() {
        return Piece.received(coding, (udhi & 1) != 0, content);
    }

    static Deliver layout(Layout<Deliver> at) throws MalformedException {
        return new Deliver(
                at.text("UserNumber", NUMBER, Deliver::user),
                at.text("SPNumber", NUMBER, Deliver::provider),
                at.u8("TP_pid", Deliver::protocol),
                at.u8("TP_udhi", Deliver::udhi),
                at.u8("MessageCoding", Deliver::coding, Piece.FORMATS),
                at.counted("MessageLength", 4, "MessageContent", Deliver::content));
    }
}
