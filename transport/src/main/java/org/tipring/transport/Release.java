package org.tipring.transport;

/**
 * Why a call ended.
 *
 * @param reason in words for the call log
 */
public record Release(Cause cause, String reason) {
    public static final Release BY_FAR_END = new Release(Cause.NORMAL, "the far end hung up");

    /** The kinds of ending that a program would treat differently. */
    public enum Cause {
        NORMAL,
        /** The caller gave up before an answer. */
        CANCELLED,
        BUSY,
        NO_ANSWER,
        UNKNOWN_NUMBER,
        FORBIDDEN,
        UNREACHABLE,
        /** A limit on the number of calls was reached. */
        CONGESTION,
        /** It was idle, or too long. */
        TIMEOUT,
        FAULT,
        SHUTDOWN;

        public Release because(String reason) {
            return new Release(this, reason);
        }
    }
}
