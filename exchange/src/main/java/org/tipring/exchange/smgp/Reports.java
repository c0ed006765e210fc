package org.tipring.exchange.smgp;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.tipring.core.Bytes;
import org.tipring.exchange.links.Parts;
import org.tipring.exchange.messages.Message;
import org.tipring.exchange.messages.Outcome;
import org.tipring.exchange.messages.Refusal;
import org.tipring.exchange.messages.Report;
import org.tipring.exchange.messages.Statuses;
import org.tipring.gateway.smgp.Acknowledgement;
import org.tipring.gateway.smgp.Deliver;
import org.tipring.gateway.smgp.MessageId;
import org.tipring.gateway.smgp.SmgpBody;
import org.tipring.gateway.smgp.SmgpStatus;
import org.tipring.gateway.smgp.StatusReport;
import org.tipring.sms.tpdu.Status;

/** Between SMGP's reports and statuses and the centre's. */
final class Reports {
    private static final Set<Integer> TEMPORARY =
            Set.of(SmgpStatus.BUSY, SmgpStatus.TOO_MANY_CONNECTIONS, SmgpStatus.TIMEOUT, 74, 75);

    private Reports() {}

    /** Returns what is stored with a submission, so that its report can be written after a restart. */
    static String label(MessageId id, String destination, String source, Bytes excerpt) {
        return id + "," + destination + "," + excerpt.toHex() + "," + source;
    }

    static Deliver deliver(Message carrier, Report report, MessageId id) {
        String[] label = report.label().split(",", 4);
        String[] words = words(report.status()).split(" ", 2);
        return Deliver.of(
                id,
                carrier.submitted(),
                label[1],
                label[3],
                StatusReport.of(
                        MessageId.parse(label[0]),
                        report.submitted(),
                        carrier.submitted(),
                        words[0],
                        words[1],
                        Bytes.fromHex(label[2])));
    }

    /** Returns nothing for a report that is not final. A word that we do not know is a failure. */
    static Optional<Status> status(StatusReport report) {
        return Optional.ofNullable(
                switch (report.state().toUpperCase(Locale.ROOT)) {
                    case StatusReport.DELIVERED -> Status.DELIVERED;
                    case "EXPIRED" -> Status.EXPIRED;
                    case "DELETED" -> Statuses.DELETED_BY_CENTRE;
                    case "REJECTD" -> Statuses.REJECTED;
                    case "UNKNOWN" -> Statuses.UNCONFIRMED;
                    case "ACCEPTD", "ENROUTE" -> null;
                    default -> Statuses.UNOBTAINABLE;
                });
    }

    /** Returns nothing if a part was taken. */
    static Optional<Outcome> outcome(SmgpBody response, int index) {
        long status = ((Acknowledgement) response).status();
        String reason = "SMGP status " + SmgpStatus.describe(status);
        if (status == SmgpStatus.OK) {
            return Optional.empty();
        }
        return Optional.of(
                TEMPORARY.contains((int) status)
                        ? new Outcome.Later(
                                Statuses.WAITING,
                                reason,
                                index,
                                Optional.of(Parts.PAUSE).filter(pause -> status == SmgpStatus.BUSY))
                        : Outcome.failed(
                                status == SmgpStatus.BAD_DESTINATION ? Statuses.UNOBTAINABLE : Statuses.REJECTED,
                                reason));
    }

    static int statusOf(Throwable failure) {
        return switch (Refusal.of(failure).reason()) {
            case UNAVAILABLE, THROTTLED -> SmgpStatus.BUSY;
            case BAD_ADDRESS, BARRED -> SmgpStatus.BAD_DESTINATION;
            case BAD_TIME -> SmgpStatus.BAD_TIME;
            case BAD_CONTENT -> SmgpStatus.BAD_FORMAT;
            case DUPLICATE, NO_SUCH_MESSAGE, TOO_LATE -> SmgpStatus.SEND_FAILED;
        };
    }

    /** Returns stat and err (clauses 7.3 and 7.4) for a TP-ST. */
    private static String words(int status) {
        return switch (status) {
            case 0x00 -> "DELIVRD 000";
            case 0x01 -> "UNKNOWN 999";
            case 0x02, 0x47, 0x48 -> "DELETED 006";
            case 0x41 -> "UNDELIV 008";
            case 0x42 -> "REJECTD 004";
            case 0x43 -> "UNDELIV 004";
            case 0x46, 0x62 -> "EXPIRED 001";
            case 0x61 -> "EXPIRED 002";
            default -> "UNDELIV 006";
        };
    }
}
