package org.tipring.videotex.host;

import org.tipring.core.Bytes;

/** What a host does to the line. */
public sealed interface HostOutput {
    /** Seven-bit codes to queue. Parity is the line's to add. */
    record Codes(Bytes codes) implements HostOutput {}

    /** Drop whatever has not been sent: the caller has moved on, and a frame takes eight seconds. */
    record Cut() implements HostOutput {}
}
