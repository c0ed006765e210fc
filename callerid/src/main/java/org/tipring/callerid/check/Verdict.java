package org.tipring.callerid.check;

/** One thing held against one rule. */
public record Verdict(Outcome outcome, String subject, String measured, String allowed, String clause) {
    /** How it came out. */
    public enum Outcome {
        PASS,
        BREACH,
        /** The recording cannot tell. */
        UNKNOWN
    }

    static Verdict of(boolean passed, String subject, String measured, String allowed, String clause) {
        return new Verdict(passed ? Outcome.PASS : Outcome.BREACH, subject, measured, allowed, clause);
    }
}
