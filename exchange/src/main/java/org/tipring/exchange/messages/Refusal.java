package org.tipring.exchange.messages;

import org.tipring.transport.Stages;

/** Why an offer or a command was not taken. Each protocol has its own code for each reason. */
public final class Refusal extends RuntimeException {
    /** The kinds. Only the first two are worth trying again. */
    public enum Reason {
        UNAVAILABLE,
        THROTTLED,
        BAD_ADDRESS,
        BARRED,
        BAD_TIME,
        BAD_CONTENT,
        DUPLICATE,
        NO_SUCH_MESSAGE,
        TOO_LATE
    }

    private final Reason reason;

    public Refusal(Reason reason, String message) {
        super(message, null, false, false);
        this.reason = reason;
    }

    /** Returns any failure as a refusal. One that nobody meant, such as a full disk, is temporary. */
    public static Refusal of(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) {
                return refusal;
            }
        }
        return new Refusal(Reason.UNAVAILABLE, "the message could not be stored: " + Stages.explain(failure));
    }

    public Reason reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
