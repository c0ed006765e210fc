package org.tipring.gateway.smgp;

import java.util.Optional;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Piece;
import org.tipring.gateway.smgp.extended.Seal;

/**
 * What a terminal has said in a real-time dialogue (clause 6.2.2); with a hop, TranFwd (clause 6.2.4).
 *
 * @param status how the provider's last instruction went
 * @param id 20 digits
 */
public record Transaction(
        long status,
        Optional<Hop> hop,
        String id,
        int type,
        int format,
        String source,
        String destination,
        Session session,
        int desMode,
        Cargo cargo)
        implements SmgpBody {
    public static final int REAL_TIME = 8;

    /** Which dialogue it belongs to. */
    public record Session(String id, String service, String provider) {
        static Session layout(Layout<Session> at) throws MalformedException {
            return new Session(
                    at.text("Session_id", 20, Session::id),
                    at.text("ServiceID", 10, Session::service),
                    at.text("CPID", 8, Session::provider));
        }
    }

    public Transaction withHop(Optional<Hop> way) {
        return new Transaction(status, way, id, type, format, source, destination, session, desMode, cargo);
    }

    static Transaction layout(Layout<Transaction> at, boolean forwarded) throws MalformedException {
        return new Transaction(
                SmgpStatus.layout(at, Transaction::status),
                forwarded ? Optional.of(at.part(request -> request.hop.orElseThrow(), Hop::layout)) : Optional.empty(),
                at.text("Message_id", 20, Transaction::id),
                at.u8("MsgType", Transaction::type),
                at.u8("MsgFormat", Transaction::format, Piece.FORMATS),
                at.text("SrcTermID", Submit.NUMBER, Transaction::source),
                at.text("DestTermID", Submit.NUMBER, Transaction::destination),
                at.part(Transaction::session, Session::layout),
                at.u8("DesMode", Transaction::desMode, Seal.MODES),
                at.part(Transaction::cargo, Cargo::layout));
    }
}
