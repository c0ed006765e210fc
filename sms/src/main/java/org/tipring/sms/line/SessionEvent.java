package org.tipring.sms.line;

/**
 * What a session tells its application.
 *
 * @param <M> a message
 * @param <R> the answer to it
 */
public sealed interface SessionEvent<M, R> {
    /** A frame went out, or came in whole. */
    record Traffic<M, R>(boolean sent, Frame frame) implements SessionEvent<M, R> {}

    /** The other end is known to have had a message, and this was the answer. A message with none may not have arrived. */
    record Answered<M, R>(M message, R answer) implements SessionEvent<M, R> {}

    /** The call is over. It is the last event. */
    record Ended<M, R>(Ending cause) implements SessionEvent<M, R> {}
}
