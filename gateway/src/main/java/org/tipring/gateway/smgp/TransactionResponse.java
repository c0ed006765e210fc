package org.tipring.gateway.smgp;

import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Piece;
import org.tipring.gateway.smgp.extended.Seal;

/**
 * What a provider tells a terminal to do (clause 6.2.3); with a hop, TranFwd_resp (clause 6.2.5).
 *
 * @param ackDesMode how the terminal is to protect its answer
 */
public record TransactionResponse(
        long status,
        Optional<Hop> hop,
        String id,
        int type,
        int needReport,
        Fees fees,
        int format,
        String source,
        String charged,
        String destination,
        Transaction.Session session,
        int desMode,
        int ackDesMode,
        Cargo cargo)
        implements SmgpBody {

    /** Returns a successful response. One that costs something asks for a report. */
    public static TransactionResponse to(Transaction request, Fees fees, int desMode, int ackDesMode, Cargo cargo) {
        return new TransactionResponse(
                SmgpStatus.OK,
                request.hop().map(Hop::reversed),
                request.id(),
                request.type(),
                fees.equals(Fees.NONE) ? 0 : 1,
                fees,
                Piece.BINARY,
                /* source= */ request.destination(),
                request.source(),
                request.source(),
                request.session(),
                desMode,
                ackDesMode,
                cargo);
    }

    public static TransactionResponse refusing(Transaction request, int status) {
        return to(request, Fees.NONE, 0, 0, request.cargo().carrying(0, 0, Bytes.EMPTY))
                .with(status, request.hop().map(Hop::reversed));
    }

    public TransactionResponse with(long newStatus, Optional<Hop> way) {
        return new TransactionResponse(
                newStatus,
                way,
                id,
                type,
                needReport,
                fees,
                format,
                source,
                charged,
                destination,
                session,
                desMode,
                ackDesMode,
                cargo);
    }

    static TransactionResponse layout(Layout<TransactionResponse> at, boolean forwarded) throws MalformedException {
        return new TransactionResponse(
                SmgpStatus.layout(at, TransactionResponse::status),
                forwarded
                        ? Optional.of(at.part(response -> response.hop.orElseThrow(), Hop::layout))
                        : Optional.empty(),
                at.text("Message_id", 20, TransactionResponse::id),
                at.u8("MsgType", TransactionResponse::type),
                at.u8("NeedReport", TransactionResponse::needReport),
                // Here even version 1.38 has FeeCode first.
                at.part(TransactionResponse::fees, (Layout<Fees> fees) -> Fees.layout(fees, Dialect.V3)),
                at.u8("MsgFormat", TransactionResponse::format, Piece.FORMATS),
                at.text("SrcTermID", Submit.NUMBER, TransactionResponse::source),
                at.text("ChargeTermID", Submit.NUMBER, TransactionResponse::charged),
                at.text("DestTermID", Submit.NUMBER, TransactionResponse::destination),
                at.part(TransactionResponse::session, Transaction.Session::layout),
                at.u8("DesMode", TransactionResponse::desMode, Seal.MODES),
                at.u8("AckDesMode", TransactionResponse::ackDesMode, Seal.MODES),
                at.part(TransactionResponse::cargo, Cargo::layout));
    }
}
