package org.tipring.gateway.smgp;

import java.util.List;
import java.util.Map;
import org.tipring.core.Bytes;
import org.tipring.core.Labels;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Piece;

/**
 * A message from a provider (clause 5.3.3.3).
 *
 * @param charged who pays; empty for each recipient
 * @param destinations in version 1.38, each may end in a star and a mailbox
 */
public record Submit(
        int type,
        int needReport,
        int priority,
        String service,
        Fees fees,
        int format,
        String validTime,
        String atTime,
        String source,
        String charged,
        List<String> destinations,
        Bytes content,
        Trailer trailer)
        implements SmgpBody {
    public static final int UNSUBSCRIBE = 1;
    public static final int CONFIRM_SUBSCRIPTION = 2;
    public static final int ON_DEMAND = 3;
    public static final int SUBSCRIBED = 4;
    public static final int INTERACTIVE = 5;

    /** In version 1.38, the list of a user's subscriptions. In version 3, any message to a telephone. */
    public static final int LIST_OR_MT = 6;

    public static final int MOST_DESTINATIONS = 100;

    static final int NUMBER = 21;
    static final int TIME = 17;
    static final Map<Integer, String> V3_TYPES = Labels.of("from a telephone; 6=to a telephone; person to person");

    private static final Map<Integer, String> TYPES = Labels.of(
            "1=unsubscribe; subscription confirmed; on demand; subscribed item; interactive step; list; 9=code mode");

    public Submit {
        destinations = List.copyOf(destinations);
    }

    /** Returns one that asks for a report, and has no times. */
    public static Submit of(
            int type, String service, Fees fees, String source, List<String> destinations, Piece piece) {
        return new Submit(
                type,
                1,
                1,
                service,
                fees,
                piece.format(),
                "",
                "",
                source,
                "",
                destinations,
                piece.octets(),
                Trailer.describing(piece));
    }

    public Submit with(boolean report, String expires, String payer) {
        return new Submit(
                type,
                report ? 1 : 0,
                priority,
                service,
                fees,
                format,
                expires,
                atTime,
                source,
                payer,
                destinations,
                content,
                trailer);
    }

    public Piece piece() {
        return trailer.piece(format, content);
    }

    static Submit layout(Layout<Submit> at, Dialect dialect) throws MalformedException {
        return new Submit(
                at.u8("MsgType", Submit::type, dialect == Dialect.V1_38 ? TYPES : V3_TYPES),
                at.u8("NeedReport", Submit::needReport),
                at.u8("Priority", Submit::priority),
                at.text("ServiceID", 10, Submit::service),
                at.part(Submit::fees, (Layout<Fees> fees) -> Fees.layout(fees, dialect)),
                at.u8("MsgFormat", Submit::format, Piece.FORMATS),
                at.text("ValidTime", TIME, Submit::validTime),
                at.text("AtTime", TIME, Submit::atTime),
                at.text("SrcTermID", NUMBER, Submit::source),
                at.text("ChargeTermID", NUMBER, Submit::charged),
                at.list(
                        at.u8("DestTermIDCount", submit -> submit.destinations.size()),
                        Submit::destinations,
                        each -> each.text("DestTermID", NUMBER, number -> number)),
                at.counted("MsgLength", 1, "MsgContent", Submit::content),
                at.part(Submit::trailer, Trailer::layout));
    }
}
