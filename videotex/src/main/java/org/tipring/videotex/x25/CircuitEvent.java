package org.tipring.videotex.x25;

import org.tipring.core.Bytes;

/** The indications and confirmations of the bearer independent service (ETS 300 223 11.4). */
public sealed interface CircuitEvent {
    /** A call has come, to be accepted or cleared. */
    record Incoming(CallSetup setup) implements CircuitEvent {}

    /** Our call was accepted. */
    record Connected(Bytes userData) implements CircuitEvent {}

    /** A packet of unqualified data. It is given at once, so a long sequence takes no memory. */
    record Data(Bytes data, boolean more) implements CircuitEvent {}

    /** A complete sequence of qualified data. */
    record Qualified(Bytes message) implements CircuitEvent {}

    record Interrupted(Bytes data) implements CircuitEvent {}

    /** The far end or the network reset the call, or we did on finding an error. Data may have been lost. */
    record WasReset(Reason reason, boolean byUs) implements CircuitEvent {}

    /** The reset that was asked for is complete. */
    record ResetConfirmed() implements CircuitEvent {}

    /** The call is over, and the connection may be closed once the output has been written. */
    record Disconnected(Reason reason, Bytes userData, boolean byUs) implements CircuitEvent {}
}
