package org.tipring.exchange.smpp;

import org.jsmpp.SMPPConstant;
import org.tipring.exchange.messages.Refusal;
import org.tipring.sms.smpp.SmppPdu;

/** A request that is to be refused with a command_status. */
final class SmppError extends RuntimeException {
    private final int status;

    SmppError(int status) {
        super(SmppPdu.describeStatus(status), null, false, false);
        this.status = status;
    }

    static int statusOf(Throwable failure) {
        if (failure instanceof SmppError error) {
            return error.status;
        }
        return switch (Refusal.of(failure).reason()) {
            case UNAVAILABLE -> SMPPConstant.STAT_ESME_RMSGQFUL;
            case THROTTLED -> SMPPConstant.STAT_ESME_RTHROTTLED;
            case BAD_ADDRESS, BARRED -> SMPPConstant.STAT_ESME_RINVDSTADR;
            case BAD_TIME -> SMPPConstant.STAT_ESME_RINVEXPIRY;
            case BAD_CONTENT -> SMPPConstant.STAT_ESME_RINVMSGLEN;
            case DUPLICATE -> SMPPConstant.STAT_ESME_RSUBMITFAIL;
            case NO_SUCH_MESSAGE -> SMPPConstant.STAT_ESME_RINVMSGID;
            case TOO_LATE -> SMPPConstant.STAT_ESME_RCANCELFAIL;
        };
    }
}
