package org.tipring.exchange.calls;

/** Is told of calls, on their own threads, so it must not block. */
public interface CallObserver {
    /** A call has begun. It is told again if the caller's identity is learnt later. */
    void announced(CallRecord call);

    void ended(CallRecord call);
}
