package org.tipring.gateway.sgip;

import java.util.List;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.Field;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;
import org.tipring.core.Variant;
import org.tipring.gateway.Pdu;

/**
 * A whole PDU (clause 4.2).
 *
 * @param reserve all that follows the last field, which is eight zeros for most commands
 */
public record SgipPdu(long command, Sequence sequence, SgipBody body, Bytes reserve) implements Pdu {
    public static final int HEADER = 20;
    public static final long UNBIND = 2;

    static final Bytes RESERVE = Bytes.copyOf(new byte[8]);

    private static final long QUERY_ROUTE = 9;
    private static final long MODIFY_SMG = 0x0E;
    private static final int RESULT_LENGTH = 29;
    private static final Layout.Of<Sequence> SEQUENCE = Sequence.layout("Sequence");

    /** Clause 5.1. */
    private static final List<Variant<? extends SgipBody>> REQUESTS = List.of(
            new Variant<>(1, "Bind", Bind.class, Bind::layout),
            empty(UNBIND, "Unbind"),
            new Variant<>(3, "Submit", Submit.class, Submit::layout),
            new Variant<>(4, "Deliver", Deliver.class, Deliver::layout),
            new Variant<>(5, "Report", Report.class, Report::layout),
            new Variant<>(6, "AddSP", RouteChange.AddProvider.class, RouteChange.AddProvider::layout),
            new Variant<>(7, "ModifySP", RouteChange.ModifyProvider.class, RouteChange.ModifyProvider::layout),
            new Variant<>(8, "DeleteSP", RouteChange.DeleteProvider.class, RouteChange.DeleteProvider::layout),
            new Variant<>(QUERY_ROUTE, "QueryRoute", QueryRoute.class, QueryRoute::layout),
            new Variant<>(0x0A, "AddTeleSeg", RouteChange.AddRange.class, RouteChange.AddRange::layout),
            new Variant<>(0x0B, "ModifyTeleSeg", RouteChange.ModifyRange.class, RouteChange.ModifyRange::layout),
            new Variant<>(0x0C, "DeleteTeleSeg", RouteChange.DeleteRange.class, RouteChange.DeleteRange::layout),
            new Variant<>(0x0D, "AddSMG", RouteChange.AddGateway.class, RouteChange.AddGateway::layout),
            new Variant<>(MODIFY_SMG, "ModifySMG", RouteChange.ModifyGateway.class, RouteChange.ModifyGateway::layout),
            new Variant<>(0x0F, "DeleteSMG", RouteChange.DeleteGateway.class, RouteChange.DeleteGateway::layout),
            new Variant<>(0x10, "CheckUser", CheckUser.class, CheckUser::layout),
            new Variant<>(0x11, "UserRpt", UserReport.class, UserReport::layout),
            new Variant<>(0x1000, "Trace", Trace.class, Trace::layout));

    private static final List<Variant<? extends SgipBody>> RESPONSES = REQUESTS.stream()
            .<Variant<? extends SgipBody>>map(SgipPdu::response)
            .toList();

    /** Returns a request. */
    public static SgipPdu of(Sequence sequence, SgipBody body) {
        return new SgipPdu(Variant.of(REQUESTS, body).code(), sequence, body, reserveFor(body));
    }

    public static SgipPdu decode(Bytes octets) throws MalformedException {
        SgipPdu pdu = Layout.read(octets, "the PDU", at -> layout(at, octets.length()));
        int wanted = reserveFor(pdu.body).length();
        if (pdu.reserve.length() < wanted) {
            throw new MalformedException(
                    octets.length() - pdu.reserve.length(),
                    "Reserve (" + wanted + " bytes)",
                    pdu.reserve.length() + " bytes");
        }
        return pdu;
    }

    /** Returns the response to this request. */
    public SgipPdu reply(SgipBody answer) {
        return new SgipPdu(command | RESPONSE, sequence, answer, reserveFor(answer));
    }

    /** Returns the response that says only how it went, in the form that this command's response has. */
    public SgipPdu reply(int result) {
        if (body instanceof QueryRoute) {
            return reply(new RouteList(result, List.of()));
        }
        if (body instanceof Trace) {
            return reply(new TraceResponse(List.of(new TraceResponse.Node(result, "", "", "", RESERVE))));
        }
        return reply(body instanceof CheckUser ? new UserStatus(result, UserStatus.CANCELLED) : new Result(result));
    }

    /** Returns a response's Result. */
    public int result() {
        if (body instanceof RouteList routes) {
            return routes.result();
        }
        return body instanceof Result result
                ? result.code()
                : body instanceof UserStatus user ? user.result() : Result.OK;
    }

    /** Tells whether it has the usual Reserve and nothing more, which is good evidence that it is SGIP. */
    public boolean isPlain() {
        return reserve.equals(reserveFor(body));
    }

    @Override
    public boolean isResponse() {
        return (command & RESPONSE) != 0 || body instanceof Result;
    }

    @Override
    public String name() {
        return (isResponse() ? Variant.withCode(RESPONSES, command | RESPONSE) : Variant.withCode(REQUESTS, command))
                .<String>map(Variant::name)
                .orElse("unknown command");
    }

    @Override
    public Object key() {
        return sequence;
    }

    @Override
    public Bytes encode() {
        Bytes fields = Layout.write(body, at -> at.variant(whole -> whole, variantOfBody()));
        return new ByteWriter()
                .u32be((long) HEADER + fields.length() + reserve.length())
                .u32be(command)
                .bytes(Layout.write(sequence, SEQUENCE))
                .bytes(fields)
                .bytes(reserve)
                .toBytes();
    }

    @Override
    public List<Field> fields() {
        int length = encode().length();
        return Layout.explain(this, 0, at -> layout(at, length));
    }

    private Variant<? extends SgipBody> variantOfBody() {
        return Variant.of(isResponse() ? RESPONSES : REQUESTS, body);
    }

    private static SgipPdu layout(Layout<SgipPdu> at, int length) throws MalformedException {
        long declared = at.u32("Message Length", pdu -> length);
        if (declared != length) {
            throw new MalformedException(0, "a Message Length of " + length, Long.toString(declared));
        }
        long command = at.u32("Command ID", SgipPdu::command);
        // The table prints ModifySMG_Resp without its high bit, and some peers follow it.
        long meant = command == MODIFY_SMG && length == RESULT_LENGTH ? command | RESPONSE : command;
        Variant<? extends SgipBody> variant = meant == (QUERY_ROUTE | RESPONSE) && length == HEADER
                ? empty(meant, "QueryRoute_Resp")
                : Variant.required((meant & RESPONSE) == 0 ? REQUESTS : RESPONSES, meant, 4, "a command of clause 5.1");
        at.meaning(variant::name);
        return new SgipPdu(
                command,
                at.part(SgipPdu::sequence, SEQUENCE),
                at.variant(SgipPdu::body, variant),
                at.rest("Reserve", SgipPdu::reserve));
    }

    private static Variant<? extends SgipBody> response(Variant<? extends SgipBody> request) {
        long code = request.code() | RESPONSE;
        String name = request.name() + "_Resp";
        if (request.type() == QueryRoute.class) {
            return new Variant<>(code, name, RouteList.class, RouteList::layout);
        }
        if (request.type() == CheckUser.class) {
            return new Variant<>(code, name, UserStatus.class, UserStatus::layout);
        }
        if (request.type() == Trace.class) {
            return new Variant<>(code, name, TraceResponse.class, TraceResponse::layout);
        }
        return request.code() == UNBIND ? empty(code, name) : new Variant<>(code, name, Result.class, Result::layout);
    }

    private static Variant<SgipBody.Empty> empty(long code, String name) {
        return new Variant<>(code, name, SgipBody.Empty.class, at -> SgipBody.EMPTY);
    }

    /** The lists have a Reserve in each entry. */
    private static Bytes reserveFor(SgipBody body) {
        return body instanceof SgipBody.Empty || body instanceof RouteList || body instanceof TraceResponse
                ? Bytes.EMPTY
                : RESERVE;
    }
}
