package org.tipring.gateway.sgip;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Pdu;
import org.tipring.gateway.Piece;

/** The parameters of each command that HTTP may carry (tables 4-2 to 4-11). */
final class HttpBodies {
    private final List<HttpForm.Parameter> lines = new ArrayList<>();

    private HttpBodies() {}

    static List<HttpForm.Parameter> parameters(SgipPdu pdu) {
        HttpBodies form = new HttpBodies().hex("CommandId", pdu.command()).text("SequenceNumber", pdu.sequence());
        SgipBody body = pdu.body();
        if (body instanceof Submit submit) {
            Billing billing = submit.billing();
            form.text("SPNumber", submit.provider()).text("ChargeNumber", submit.charged());
            form.text("UserNumber", String.join(",", submit.users()));
            form.text("CorpId", billing.company())
                    .text("ServiceType", billing.service())
                    .text("FeeType", billing.type());
            form.text("FeeValue", billing.fee())
                    .text("GivenValue", billing.given())
                    .text("AgentFlag", billing.agent());
            form.text("MorelatetoMTFlag", submit.cause()).hex("Priority", submit.priority());
            form.text("ExpireTime", submit.expires()).text("ScheduleTime", submit.schedule());
            form.hex("ReportFlag", submit.reportFlag()).hex("MessageType", submit.messageType());
            form.content(submit.protocol(), submit.piece());
        } else if (body instanceof Deliver deliver) {
            form.text("UserNumber", deliver.user()).text("SPNumber", deliver.provider());
            form.content(deliver.protocol(), deliver.piece());
        } else if (body instanceof Report report) {
            form.text("SubmitSequenceNumber", report.about()).hex("ReportType", report.type());
            form.text("UserNumber", report.user()).hex("State", report.state()).hex("ErrorCode", report.error());
        } else if (body instanceof UserReport report) {
            form.text("SPNumber", report.provider()).text("UserNumber", report.user());
            form.hex("UserCondition", report.condition());
        } else if (body instanceof Trace trace) {
            form.text("SubmitSequenceNumber", trace.about()).text("UserNumber", trace.user());
        } else if (body instanceof TraceResponse trace) {
            form.text("Count", trace.nodes().size());
            trace.nodes()
                    .forEach(node -> form.hex("Result", node.result())
                            .text("NodeId", node.id())
                            .text("ReceiveTime", node.received())
                            .text("SendTime", node.sent()));
        } else if (body instanceof Result result) {
            form.hex("Result", result.code());
        } else {
            throw new IllegalArgumentException(pdu.name() + " cannot go by HTTP");
        }
        return form.lines;
    }

    /** The result goes through the binary coding, which checks that every value fits its field. */
    static SgipPdu read(HttpForm form) throws MalformedException {
        long command = number(form.get("CommandId"), "CommandId");
        try {
            SgipPdu request = new SgipPdu(command, sequence(form, "SequenceNumber"), SgipBody.EMPTY, Bytes.EMPTY);
            SgipBody body = body(form, command);
            return SgipPdu.decode(
                    (request.isResponse() ? request.reply(body) : SgipPdu.of(request.sequence(), body)).encode());
        } catch (IllegalArgumentException | IndexOutOfBoundsException unfit) {
            throw new MalformedException(0, "values that fit their fields", "that " + unfit.getMessage());
        }
    }

    static Submit submit(HttpForm form) throws MalformedException {
        Deliver content = deliver(form);
        return new Submit(
                content.provider(),
                form.get("ChargeNumber"),
                Stream.of(content.user().split(",")).map(String::strip).toList(),
                new Billing(
                        form.get("CorpId"),
                        form.get("ServiceType"),
                        octet(form, "FeeType"),
                        form.get("FeeValue"),
                        form.get("GivenValue"),
                        octet(form, "AgentFlag")),
                octet(form, "MorelatetoMTFlag"),
                octet(form, "Priority"),
                form.get("ExpireTime"),
                form.get("ScheduleTime"),
                octet(form, "ReportFlag"),
                content.protocol(),
                content.udhi(),
                content.coding(),
                octet(form, "MessageType"),
                content.content());
    }

    private static SgipBody body(HttpForm form, long command) throws MalformedException {
        if (command == (Pdu.RESPONSE | 0x1000)) {
            List<TraceResponse.Node> nodes = new ArrayList<>();
            for (int index = 0; index < form.all("NodeId").size(); index++) {
                nodes.add(new TraceResponse.Node(
                        (int) number(form.all("Result").get(index), "Result"),
                        form.all("NodeId").get(index),
                        form.all("ReceiveTime").get(index),
                        form.all("SendTime").get(index),
                        SgipPdu.RESERVE));
            }
            return new TraceResponse(nodes);
        }
        if ((command & Pdu.RESPONSE) != 0) {
            return new Result((int) number(form.get("Result"), "Result"));
        }
        String user = form.get("UserNumber");
        return switch ((int) command) {
            case 3 -> submit(form);
            case 4 -> deliver(form);
            case 5 ->
                new Report(
                        sequence(form, "SubmitSequenceNumber"),
                        octet(form, "ReportType"),
                        user,
                        octet(form, "State"),
                        octet(form, "ErrorCode"));
            case 0x11 -> new UserReport(form.get("SPNumber"), user, octet(form, "UserCondition"));
            case 0x1000 -> new Trace(sequence(form, "SubmitSequenceNumber"), user);
            default -> throw new MalformedException(0, "a command that HTTP may carry", form.get("CommandId"));
        };
    }

    private static Deliver deliver(HttpForm form) throws MalformedException {
        String content = form.get("MessageContent");
        if (!form.bracketed() && !content.matches("(\\p{XDigit}{2})*+")) {
            throw new MalformedException(0, "MessageContent in hex", "something else");
        }
        return new Deliver(
                form.get("UserNumber"),
                form.get("SPNumber"),
                octet(form, "TP_pid"),
                octet(form, "TP_udhi"),
                form.bracketed() ? Piece.GB : octet(form, "MessageCoding"),
                form.bracketed() ? Bytes.copyOf(content.getBytes(Piece.GB18030)) : Bytes.fromHex(content));
    }

    /** The annex runs its three decimal parts together, so they are taken as one number, which keeps them distinct. */
    private static Sequence sequence(HttpForm form, String name) throws MalformedException {
        String text = form.get(name);
        if (text.matches("\\p{XDigit}{24}")) {
            return Sequence.parse(text);
        }
        if (!text.matches("\\d{1,28}")) {
            throw new MalformedException(0, name + " in 24 hex digits", "'" + text + "'");
        }
        return Sequence.parse(String.format(Locale.ROOT, "%024X", new java.math.BigInteger(text)));
    }

    private static int octet(HttpForm form, String name) throws MalformedException {
        return form.get(name).isEmpty() ? 0 : (int) number(form.get(name), name);
    }

    private static long number(String text, String name) throws MalformedException {
        String digits = text.replaceFirst("^0[xX]", "");
        if (!digits.matches("\\p{XDigit}{1,8}")) {
            throw new MalformedException(0, name + " in hex", "'" + text + "'");
        }
        return Long.parseLong(digits, 16);
    }

    private HttpBodies text(String name, Object value) {
        lines.add(new HttpForm.Parameter(name, value.toString()));
        return this;
    }

    private HttpBodies hex(String name, long value) {
        return text(name, Long.toHexString(value).toUpperCase(Locale.ROOT));
    }

    private void content(int protocol, Piece piece) {
        hex("TP_pid", protocol).hex("TP_udhi", piece.hasHeader() ? 1 : 0).hex("MessageCoding", piece.format());
        text("MessageContent", piece.octets().toHex());
    }
}
