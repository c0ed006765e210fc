package org.tipring.gateway.smgp;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tipring.core.Bytes;
import org.tipring.core.Labels;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Piece;

/** Reserve, and the TLVs that version 3 puts after it, in wire order and with unknown ones kept. */
public record Trailer(Bytes reserve, List<Tlv> options) {
    public static final Bytes RESERVE = Bytes.copyOf(new byte[8]);
    public static final Trailer NONE = new Trailer(RESERVE, List.of());

    public static final int TP_PID = 1;
    public static final int TP_UDHI = 2;
    public static final int CHARGE_USER_TYPE = 4;
    public static final int PK_TOTAL = 9;
    public static final int PK_NUMBER = 10;

    private static final Map<Integer, String> NAMES = Labels.of("""
            1=TP_pid; TP_udhi; LinkID; ChargeUserType; ChargeTermType; ChargeTermPseudo; DestTermType; DestTermPseudo;
            PkTotal; PkNumber; SubmitMsgType; SPDealResult; SrcTermType; SrcTermPseudo; NodesCount; MsgSrc; SrcType;
            MServiceID""");
    private static final Set<Integer> TEXTS = Set.of(3, 6, 8, 14, 16, 18);

    /** An optional parameter. */
    public record Tlv(int tag, Bytes value) {
        private static Tlv layout(Layout<Tlv> at) throws MalformedException {
            int tag = at.u16("Tag", Tlv::tag);
            Bytes value = at.counted("Length", 2, NAMES.getOrDefault(tag, "Unknown option"), Tlv::value);
            if (TEXTS.contains(tag)) {
                at.meaning(() -> "(" + value.toLatin1().replace("\0", "") + ")");
            }
            return new Tlv(tag, value);
        }
    }

    public Trailer {
        options = List.copyOf(options);
    }

    /** Returns the options that a piece needs. */
    public static Trailer describing(Piece piece) {
        Trailer headed = piece.hasHeader() ? NONE.with(TP_UDHI, 1) : NONE;
        return piece.part()
                .map(part -> headed.with(PK_TOTAL, part.total()).with(PK_NUMBER, part.index()))
                .orElse(headed);
    }

    public Trailer with(int tag, int octet) {
        return new Trailer(
                reserve,
                Stream.concat(options.stream(), Stream.of(new Tlv(tag, Bytes.of(octet))))
                        .toList());
    }

    /** Returns an option of one octet, or 0 if it is absent. */
    public int number(int tag) {
        for (Tlv option : options) {
            if (option.tag() == tag && option.value().length() == 1) {
                return option.value().get(0);
            }
        }
        return 0;
    }

    /** Where there is a header, PkNumber is ignored: SMSGate gives every part the last one's. */
    Piece piece(int format, Bytes content) {
        Piece piece = Piece.received(format, number(TP_UDHI) != 0, content);
        int total = number(PK_TOTAL);
        int index = number(PK_NUMBER);
        return !piece.hasHeader() && total > 1 && index >= 1 && index <= total
                ? piece.numbered(new Piece.Part(0, total, index))
                : piece;
    }

    static Trailer layout(Layout<Trailer> at) throws MalformedException {
        return new Trailer(
                at.octets("Reserve", RESERVE.length(), Trailer::reserve),
                at.listToEnd(4, Trailer::options, Tlv::layout));
    }
}
