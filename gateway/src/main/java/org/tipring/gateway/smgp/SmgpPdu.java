package org.tipring.gateway.smgp;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;
import org.tipring.core.Variant;
import org.tipring.gateway.Pdu;

/**
 * A whole PDU (clause 5.3.1).
 *
 * @param surplus what follows the last field, as some peers leave there
 */
public record SmgpPdu(Dialect dialect, long command, long sequence, SmgpBody body, Bytes surplus) implements Pdu {
    public static final int HEADER = 12;
    public static final long LOGIN = 1;
    public static final long ACTIVE_TEST = 4;
    public static final long EXIT = 6;

    private static final long TRAN_FWD = 0x17;
    private static final Map<Dialect, List<Variant<? extends SmgpBody>>> COMMANDS =
            Stream.of(Dialect.values()).collect(Collectors.toUnmodifiableMap(dialect -> dialect, SmgpPdu::commands));

    /** Returns a request. */
    public static SmgpPdu of(Dialect dialect, long sequence, SmgpBody body) {
        long command =
                body instanceof Transaction transaction && transaction.hop().isPresent()
                        ? TRAN_FWD
                        : Variant.of(table(dialect), body).code();
        return new SmgpPdu(dialect, command, sequence, body, Bytes.EMPTY);
    }

    public static SmgpPdu decode(Bytes octets, Dialect dialect) throws MalformedException {
        return Layout.read(octets, "the PDU", at -> layout(at, dialect, octets.length()));
    }

    /** Returns the response to this request. */
    public SmgpPdu reply(SmgpBody answer) {
        return new SmgpPdu(dialect, command | RESPONSE, sequence, answer, Bytes.EMPTY);
    }

    public boolean isKnown() {
        return Variant.withCode(table(dialect), command).isPresent();
    }

    @Override
    public String name() {
        return variant(dialect, command).name();
    }

    @Override
    public Object key() {
        return sequence;
    }

    @Override
    public Bytes encode() {
        Bytes unsized = Layout.write(this, at -> layout(at, dialect, 0));
        return new ByteWriter()
                .u32be(unsized.length())
                .bytes(unsized.slice(4, unsized.length()))
                .toBytes();
    }

    @Override
    public List<Field> fields() {
        int length = encode().length();
        return Layout.explain(this, 0, at -> layout(at, dialect, length));
    }

    private static SmgpPdu layout(Layout<SmgpPdu> at, Dialect dialect, int length) throws MalformedException {
        long declared = at.u32("PacketLength", pdu -> length);
        if (declared != length) {
            throw new MalformedException(0, "a PacketLength of " + length, Long.toString(declared));
        }
        long command = at.u32("RequestID", SmgpPdu::command);
        Variant<? extends SmgpBody> variant = variant(dialect, command);
        at.meaning(variant::name);
        return new SmgpPdu(
                dialect,
                command,
                at.u32("SequenceID", SmgpPdu::sequence),
                at.variant(SmgpPdu::body, variant),
                at.rest("Surplus", SmgpPdu::surplus));
    }

    private static Variant<? extends SmgpBody> variant(Dialect dialect, long command) {
        return Variant.withCode(table(dialect), command).orElseGet(() -> empty(command, "unknown command"));
    }

    private static List<Variant<? extends SmgpBody>> table(Dialect dialect) {
        return Objects.requireNonNull(COMMANDS.get(dialect));
    }

    /** Clauses 5.3.2 and 6.2.1. The text names the route updates but gives them no body. */
    private static List<Variant<? extends SmgpBody>> commands(Dialect dialect) {
        return List.of(
                new Variant<>(LOGIN, "login", Login.class, Login::layout),
                new Variant<>(RESPONSE | LOGIN, "login_resp", LoginResponse.class, LoginResponse::layout),
                new Variant<>(2, "submit", Submit.class, at -> Submit.layout(at, dialect)),
                acknowledgement(2, "submit_resp"),
                new Variant<>(3, "deliver", Deliver.class, Deliver::layout),
                acknowledgement(3, "deliver_resp"),
                empty(ACTIVE_TEST, "active_test"),
                empty(RESPONSE | ACTIVE_TEST, "active_test_resp"),
                new Variant<>(5, "forward", Forward.class, Forward::layout),
                acknowledgement(5, "forward_resp"),
                empty(EXIT, "exit"),
                empty(RESPONSE | EXIT, "exit_resp"),
                new Variant<>(7, "query", Query.class, Query::layout),
                new Variant<>(RESPONSE | 7, "query_resp", QueryResponse.class, QueryResponse::layout),
                empty(8, "mt_route_update"),
                empty(RESPONSE | 8, "mt_route_update_resp"),
                empty(9, "mo_route_update"),
                empty(RESPONSE | 9, "mo_route_update_resp"),
                new Variant<>(0x16, "Transaction", Transaction.class, at -> Transaction.layout(at, false)),
                transactionResponse(0x16, "Transaction_resp", false),
                new Variant<>(TRAN_FWD, "TranFwd", Transaction.class, at -> Transaction.layout(at, true)),
                transactionResponse(TRAN_FWD, "TranFwd_resp", true));
    }

    private static Variant<SmgpBody.Empty> empty(long command, String name) {
        return new Variant<>(command, name, SmgpBody.Empty.class, at -> SmgpBody.EMPTY);
    }

    private static Variant<Acknowledgement> acknowledgement(long request, String name) {
        return new Variant<>(RESPONSE | request, name, Acknowledgement.class, Acknowledgement::layout);
    }

    private static Variant<TransactionResponse> transactionResponse(long request, String name, boolean forwarded) {
        return new Variant<>(
                RESPONSE | request, name, TransactionResponse.class, at -> TransactionResponse.layout(at, forwarded));
    }
}
