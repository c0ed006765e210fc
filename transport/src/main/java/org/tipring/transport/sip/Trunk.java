package org.tipring.transport.sip;

import java.net.InetSocketAddress;
import java.util.Optional;
import org.tipring.transport.access.Credentials;
import org.tipring.transport.access.Networks;

/**
 * A provider or a PBX.
 *
 * @param domain the host part of our address there
 * @param sources where else its calls come from, besides the server's own address and port
 * @param fromUser what it wants in From, if not the caller's number; that then goes in P-Asserted-Identity
 */
public record Trunk(
        String name,
        InetSocketAddress server,
        boolean tcp,
        String domain,
        Optional<Credentials> credentials,
        boolean registers,
        Networks sources,
        Optional<String> fromUser) {
    public Trunk {
        if (registers && credentials.isEmpty()) {
            throw new IllegalArgumentException("registering needs a user and a password");
        }
    }

    public Destination destination(String number) {
        return new Destination(
                Uris.of(number, domain), Optional.of(proxy()), credentials, Optional.of(domain), fromUser, false);
    }

    String proxy() {
        return Uris.hop(server, tcp);
    }
}
