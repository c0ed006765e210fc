package org.tipring.telemetry.plq.link;

/**
 * How a session ended.
 *
 * @param reason in words for a log
 */
public record Ending(Cause cause, String reason) {
    /** The kinds of ending that a program would treat differently. */
    public enum Cause {
        /** All was done. */
        DONE,
        /** The other end never spoke. A station is silent to a wrong address, and to a central that it does not know. */
        NO_ANSWER,
        /** It fell silent, or the repeats were used up. */
        FAILED,
        /** Either end sent an abort. */
        ABORTED,
        /** The call ended first. */
        CUT,
        /** The station would not take the parameters. */
        REFUSED,
        /** A reply came intact, but makes no sense. */
        MALFORMED;

        public Ending because(String reason) {
            return new Ending(this, reason);
        }
    }

    public boolean isDone() {
        return cause == Cause.DONE;
    }
}
