package org.tipring.sms.protocol1;

import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.function.Supplier;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.sms.line.Inbox;
import org.tipring.sms.line.Pending;
import org.tipring.sms.tpdu.DeliverReport;
import org.tipring.sms.tpdu.Direction;
import org.tipring.sms.tpdu.Extras;
import org.tipring.sms.tpdu.FailureCause;
import org.tipring.sms.tpdu.SubmitReport;
import org.tipring.sms.tpdu.Timestamp;
import org.tipring.sms.tpdu.Tpdu;

/**
 * The transfer layer of a receiver: reads each TPDU, refuses what does not belong, and writes the report. The
 * application answers with a failure cause, or with nothing to accept.
 */
public final class TpduInbox {
    private TpduInbox() {}

    /** Returns an inbox that is given each DELIVER and STATUS-REPORT. */
    public static Inbox<Bytes, Acknowledgement> ofPhone(Inbox<Tpdu, Optional<FailureCause>> application) {
        return octets -> offer(octets, Direction.TO_PHONE, application)
                .map(failure -> Acknowledgement.of(new DeliverReport(failure, Extras.NONE)));
    }

    /** Returns an inbox that is given each SUBMIT and COMMAND, and stamps its reports with the time. */
    public static Inbox<Bytes, Acknowledgement> ofCentre(
            Inbox<Tpdu, Optional<FailureCause>> application, Supplier<OffsetDateTime> clock) {
        return octets -> offer(octets, Direction.TO_CENTRE, application)
                .map(failure -> Acknowledgement.of(new SubmitReport(failure, Timestamp.of(clock.get()), Extras.NONE)));
    }

    /** Returns an application that refuses everything: for a full telephone, or a caller whose number is withheld. */
    public static Inbox<Tpdu, Optional<FailureCause>> refusing(FailureCause cause) {
        return tpdu -> Pending.ready(Optional.of(cause));
    }

    private static Pending<Optional<FailureCause>> offer(
            Bytes octets, Direction direction, Inbox<Tpdu, Optional<FailureCause>> application) {
        try {
            Tpdu tpdu = Tpdu.decode(octets, direction);
            return tpdu.party().isPresent()
                    ? application.accept(tpdu)
                    : Pending.ready(Optional.of(FailureCause.TPDU_UNSUPPORTED));
        } catch (MalformedException malformed) {
            return Pending.ready(Optional.of(FailureCause.UNSPECIFIED));
        }
    }
}
