package org.tipring.gateway.smgp;

import java.time.Instant;
import org.tipring.core.Bytes;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Beijing;
import org.tipring.gateway.Piece;

/** A message or a report for a provider (clause 5.3.3.5). */
public record Deliver(
        MessageId id,
        int isReport,
        int format,
        String received,
        String source,
        String destination,
        Bytes content,
        Trailer trailer)
        implements SmgpBody {

    public static Deliver of(MessageId id, Instant received, String source, String destination, Piece piece) {
        return new Deliver(
                id,
                0,
                piece.format(),
                Beijing.digits(received),
                source,
                destination,
                piece.octets(),
                Trailer.describing(piece));
    }

    /** Returns a report, whose source is the recipient of the message that it is about. */
    public static Deliver of(MessageId id, Instant received, String source, String destination, StatusReport report) {
        return new Deliver(
                id, 1, Piece.ASCII, Beijing.digits(received), source, destination, report.encode(), Trailer.NONE);
    }

    public Piece piece() {
        return trailer.piece(format, content);
    }

    static Deliver layout(Layout<Deliver> at) throws MalformedException {
        return new Deliver(
                at.part(Deliver::id, MessageId::layout),
                at.u8("IsReport", Deliver::isReport),
                at.u8("MsgFormat", Deliver::format, Piece.FORMATS),
                at.text("RecvTime", 14, Deliver::received),
                at.text("SrcTermID", Submit.NUMBER, Deliver::source),
                at.text("DestTermID", Submit.NUMBER, Deliver::destination),
                at.counted("MsgLength", 1, "MsgContent", Deliver::content),
                at.part(Deliver::trailer, Trailer::layout));
    }
}
