package org.tipring.exchange.service;

import org.tipring.exchange.calls.LiveCall;

/** A running service. */
public interface Answerer {
    /** Takes a call, on the call's own thread. It must not block. */
    void answer(LiveCall call);

    /** Tells whether it learns who is calling from the line itself, and so announces the call in its own time. */
    default boolean identifies(LiveCall call) {
        return false;
    }
}
