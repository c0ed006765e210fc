package org.tipring.callerid.sequence;

/** What an exchange's machine tells its switch. */
public enum ExchangeEvent {
    /** Off-hook: cut the far party off until {@link #FAR_END_RESTORED}. */
    FAR_END_MUTED,
    ACKNOWLEDGED,
    /** Off-hook: no acknowledgement came, so no data was sent. */
    NOT_ACKNOWLEDGED,
    DATA_SENT,
    FAR_END_RESTORED,
    /** The terminal changed its hook state, and whatever was being sent was cut off. */
    HOOK_CHANGED,
    /** On-hook: the sequence and any ringing are over. */
    FINISHED
}
