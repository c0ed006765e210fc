package org.tipring.transport.sip;

import java.time.Instant;
import java.util.Optional;

/**
 * Where a registered telephone is.
 *
 * @param contact a SIP URI, with the address that its packets came from
 * @param proxy the way to it, if it registered through one
 */
public record Binding(String number, String contact, Optional<String> proxy, String agent, Instant expires) {
    public Destination destination() {
        return new Destination(contact, proxy, Optional.empty(), Optional.empty(), Optional.empty(), proxy.isEmpty());
    }
}
