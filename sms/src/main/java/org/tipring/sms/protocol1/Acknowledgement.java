package org.tipring.sms.protocol1;

import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.sms.line.Frame;
import org.tipring.sms.tpdu.DeliverReport;
import org.tipring.sms.tpdu.FailureCause;
import org.tipring.sms.tpdu.SubmitReport;

/**
 * An ACK or a NACK. The frame's type decides, since Asterisk's centre answers with a telephone's report.
 *
 * @param report the TPDU within it, which may be missing
 */
public record Acknowledgement(boolean accepted, Bytes report) {
    public static Acknowledgement of(DeliverReport report) {
        return new Acknowledgement(report.failure().isEmpty(), report.encode());
    }

    public static Acknowledgement of(SubmitReport report) {
        return new Acknowledgement(report.failure().isEmpty(), report.encode());
    }

    public Optional<FailureCause> failure() {
        boolean given = report.length() > 1 && report.get(1) >= 0x80;
        return accepted
                ? Optional.empty()
                : Optional.of(given ? new FailureCause(report.get(1)) : FailureCause.UNSPECIFIED);
    }

    public Frame frame() {
        return new Frame(accepted ? Protocol1.ACK : Protocol1.NACK, report);
    }
}
