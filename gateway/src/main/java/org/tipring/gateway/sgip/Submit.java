package org.tipring.gateway.sgip;

import java.util.List;
import java.util.Map;
import org.tipring.core.Bytes;
import org.tipring.core.Labels;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Piece;

/**
 * A message to telephones (clause 4.2.3.3).
 *
 * @param charged empty if each recipient pays; {@link #PROVIDER_PAYS}; or a third party's number
 * @param cause MorelatetoMTFlag
 */
public record Submit(
        String provider,
        String charged,
        List<String> users,
        Billing billing,
        int cause,
        int priority,
        String expires,
        String schedule,
        int reportFlag,
        int protocol,
        int udhi,
        int coding,
        int messageType,
        Bytes content)
        implements SgipBody {
    public static final String PROVIDER_PAYS = "0".repeat(NUMBER);
    public static final int MOST_USERS = 100;
    public static final int REPORT_FAILURE = 0;
    public static final int REPORT_ALWAYS = 1;
    public static final int REPORT_NEVER = 2;

    /** It is only a record of a monthly fee, and is reported but not delivered. */
    public static final int BILL_ONLY = 3;

    private static final int UNPROMPTED = 2;
    private static final Map<Integer, String> CAUSES =
            Labels.of("first answer; later answer; unprompted; from the system");
    private static final Map<Integer, String> FLAGS =
            Labels.of("on failure; always; never; a monthly fee, not delivered");

    public Submit {
        users = List.copyOf(users);
    }

    /** Returns one that the provider pays for, and that asks for a report. */
    public static Submit of(String provider, List<String> users, Billing billing, Piece piece) {
        return new Submit(
                provider,
                PROVIDER_PAYS,
                users,
                billing,
                UNPROMPTED,
                0,
                "",
                "",
                REPORT_ALWAYS,
                0,
                piece.hasHeader() ? 1 : 0,
                piece.format(),
                0,
                piece.octets());
    }

    public Submit with(int report, String expiry, String payer) {
        return new Submit(
                provider,
                payer,
                users,
                billing,
                cause,
                priority,
                expiry,
                schedule,
                report,
                protocol,
                udhi,
                coding,
                messageType,
                content);
    }

    public Piece piece() {
        return Piece.received(coding, (udhi & 1) != 0, content);
    }

    static Submit layout(Layout<Submit> at) throws MalformedException {
        return new Submit(
                at.text("SPNumber", NUMBER, Submit::provider),
                at.text("ChargeNumber", NUMBER, Submit::charged),
                at.list(
                        at.u8("UserCount", submit -> submit.users.size()),
                        Submit::users,
                        each -> each.text("UserNumber", NUMBER, number -> number)),
                at.part(Submit::billing, Billing::layout),
                at.u8("MorelatetoMTFlag", Submit::cause, CAUSES),
                at.u8("Priority", Submit::priority),
                at.text("ExpireTime", 16, Submit::expires),
                at.text("ScheduleTime", 16, Submit::schedule),
                at.u8("ReportFlag", Submit::reportFlag, FLAGS),
                at.u8("TP_pid", Submit::protocol),
                at.u8("TP_udhi", Submit::udhi),
                at.u8("MessageCoding", Submit::coding, Piece.FORMATS),
                at.u8("MessageType", Submit::messageType),
                at.counted("MessageLength", 4, "MessageContent", Submit::content));
    }
}
