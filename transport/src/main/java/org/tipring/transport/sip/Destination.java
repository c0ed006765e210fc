package org.tipring.transport.sip;

import java.net.InetSocketAddress;
import java.util.Optional;
import javax.sip.address.SipURI;
import org.tipring.transport.Addresses;
import org.tipring.transport.access.Credentials;

/**
 * Where to send a call.
 *
 * @param proxy the first hop, if that is not the URI's own host
 * @param domain the host part of From, if not our own address
 * @param fromUser the user part of From, if not the caller's number
 * @param pinned whether the whole dialog goes to this address, as it must for a telephone behind NAT
 */
public record Destination(
        String uri,
        Optional<String> proxy,
        Optional<Credentials> credentials,
        Optional<String> domain,
        Optional<String> fromUser,
        boolean pinned) {
    public Destination {
        SipURI unused = Uris.parse(uri);
    }

    /** Takes an address such as {@code sip:3615@127.0.0.1:5062;transport=tcp}. */
    public static Destination of(String uri, Optional<Credentials> credentials) {
        return new Destination(uri, Optional.empty(), credentials, Optional.empty(), Optional.empty(), false);
    }

    /** Returns the first hop's host and port, not yet looked up. */
    public InetSocketAddress server() {
        return Uris.address(hop());
    }

    public boolean isTcp() {
        return "tcp".equalsIgnoreCase(hop().getTransportParam());
    }

    /** Returns another number at the same server. */
    public Destination withNumber(String number) {
        SipURI target = Uris.parse(uri);
        return new Destination(
                Uris.of(number, Addresses.show(Uris.address(target))) + (isTcp() ? ";transport=tcp" : ""),
                proxy,
                credentials,
                domain,
                fromUser,
                pinned);
    }

    public String number() {
        return Uris.user(Uris.parse(uri));
    }

    private SipURI hop() {
        return Uris.parse(proxy.orElse(uri));
    }
}
