package org.tipring.sms.line;

/**
 * Takes what a session receives.
 *
 * @param <M> a message
 * @param <R> the answer to it
 */
public interface Inbox<M, R> {
    /** Do not answer that a message is accepted until it is safe. */
    Pending<R> accept(M message);
}
