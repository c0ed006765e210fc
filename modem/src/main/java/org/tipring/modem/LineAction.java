package org.tipring.modem;

/** What a protocol does to the line: play a {@link Signal}, or change its {@link Supervision} state. */
public sealed interface LineAction permits Signal, Supervision, LineAction.StopSending {
    /** Cuts off the signal that is playing and drops those queued behind it. */
    record StopSending() implements LineAction {}
}
