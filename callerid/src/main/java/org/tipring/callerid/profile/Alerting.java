package org.tipring.callerid.profile;

/** How a terminal is warned that data is coming (ETS 300 659-1 clause 6). */
public enum Alerting {
    /** Between the first ring and the second (clause 6.1.1). */
    DURING_RINGING("during ringing"),
    /** After the dual-tone alert, DT-AS (clause 6.1.2 a). */
    ALERT_TONE("after an alert tone"),
    /** After a short ring, RP-AS (clause 6.1.2 b). */
    RING_PULSE("after a ring pulse"),
    /** After a line reversal and then DT-AS (clause 6.1.2 c). */
    LINE_REVERSAL("after a line reversal and an alert tone"),
    /** During a call, after an alert that the terminal has acknowledged. */
    OFF_HOOK("off-hook");

    private final String label;

    Alerting(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
