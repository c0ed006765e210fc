package org.tipring.gateway.smgp;

import java.util.List;
import java.util.Map;
import org.tipring.core.Bytes;
import org.tipring.core.Labels;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Piece;

/** A message or a report between gateways. Version 1.38 names the command; the layout is that of 3.0.3. */
public record Forward(
        MessageId id,
        Hop hop,
        int type,
        int reportFlag,
        int priority,
        String service,
        Fees fees,
        int format,
        String validTime,
        String atTime,
        String source,
        String destination,
        String charged,
        Bytes content,
        Trailer trailer)
        implements SmgpBody {
    public static final int IS_REPORT = 0;
    public static final int WANTS_REPORT = 1;
    public static final int WANTS_NONE = 2;

    private static final Map<Integer, String> FLAGS = Labels.of("it is a report; a report is wanted; no report");

    /** Forwards a submit that has one recipient. */
    public static Forward of(MessageId id, Hop hop, Submit submit) {
        return new Forward(
                id,
                hop,
                submit.type(),
                submit.needReport() == 0 ? WANTS_NONE : WANTS_REPORT,
                submit.priority(),
                submit.service(),
                submit.fees(),
                submit.format(),
                submit.validTime(),
                submit.atTime(),
                submit.source(),
                submit.destinations().get(0),
                submit.charged(),
                submit.content(),
                submit.trailer());
    }

    public static Forward of(Hop hop, Deliver deliver) {
        return new Forward(
                deliver.id(),
                hop,
                0,
                deliver.isReport() == 0 ? WANTS_NONE : IS_REPORT,
                1,
                "",
                Fees.NONE,
                deliver.format(),
                "",
                "",
                deliver.source(),
                deliver.destination(),
                "",
                deliver.content(),
                deliver.trailer());
    }

    public Submit toSubmit() {
        return new Submit(
                type,
                reportFlag == WANTS_REPORT ? 1 : 0,
                priority,
                service,
                fees,
                format,
                validTime,
                atTime,
                source,
                charged,
                List.of(destination),
                content,
                trailer);
    }

    public Deliver toDeliver() {
        return new Deliver(id, reportFlag == IS_REPORT ? 1 : 0, format, "", source, destination, content, trailer);
    }

    static Forward layout(Layout<Forward> at) throws MalformedException {
        return new Forward(
                at.part(Forward::id, MessageId::layout),
                at.part(Forward::hop, Hop::layout),
                at.u8("MsgType", Forward::type, Submit.V3_TYPES),
                at.u8("ReportFlag", Forward::reportFlag, FLAGS),
                at.u8("Priority", Forward::priority),
                at.text("ServiceID", 10, Forward::service),
                at.part(Forward::fees, (Layout<Fees> fees) -> Fees.layout(fees, Dialect.V3)),
                at.u8("MsgFormat", Forward::format, Piece.FORMATS),
                at.text("ValidTime", Submit.TIME, Forward::validTime),
                at.text("AtTime", Submit.TIME, Forward::atTime),
                at.text("SrcTermID", Submit.NUMBER, Forward::source),
                at.text("DestTermID", Submit.NUMBER, Forward::destination),
                at.text("ChargeTermID", Submit.NUMBER, Forward::charged),
                at.counted("MsgLength", 1, "MsgContent", Forward::content),
                at.part(Forward::trailer, Trailer::layout));
    }
}
