package org.tipring.modem;

/**
 * A change in the line's direct-current state, which no audio shows. One end does it as an action, and the other end
 * is given it as an event.
 */
public enum Supervision implements LineAction, LineEvent {
    /** The terminal closes the loop. */
    OFF_HOOK,
    /** The terminal opens the loop. */
    ON_HOOK,
    /** The exchange swaps the polarity of the two wires. */
    LINE_REVERSAL
}
