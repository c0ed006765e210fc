package org.tipring.gateway;

/** What a link tells its application. */
public sealed interface LinkEvent<P> {
    /** The login has succeeded. A warning is empty, or says what was odd about it. */
    record Opened<P>(String warning) implements LinkEvent<P> {}

    /** Something that the application must answer. */
    record Request<P>(P pdu) implements LinkEvent<P> {}

    /** An answer, or with {@code last} false, one instalment of it. */
    record Response<P>(P request, P pdu, boolean last) implements LinkEvent<P> {}

    /** A response to nothing that is awaited. */
    record Stray<P>(P pdu) implements LinkEvent<P> {}

    /** A request that may not be repeated has had no answer in time. */
    record Unanswered<P>(P request) implements LinkEvent<P> {}

    /** The connection is to be closed, once the output has been sent. */
    record Closed<P>(String reason, boolean fault) implements LinkEvent<P> {}
}
