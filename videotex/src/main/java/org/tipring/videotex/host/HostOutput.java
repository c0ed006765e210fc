package org.tipring.videotex.host;

import org.tipring.core.Bytes;

/** What a host does to the line. */
public sealed interface HostOutput {
    /** Codes to queue, of seven bits outside entities. Parity is the line's to add. */
    record Codes(Bytes codes) implements HostOutput {}

    /**
     * Drop whatever has not been sent: the caller has moved on, and a frame takes eight seconds. The {@linkplain
     * org.tipring.videotex.entity.EntityScanner#completion rest of an entity} that has begun must still go.
     */
    record Cut() implements HostOutput {}
}
