package org.tipring.transport.sip;

import gov.nist.javax.sip.RequestEventExt;
import gov.nist.javax.sip.message.SIPRequest;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import javax.sip.RequestEvent;
import javax.sip.address.SipURI;
import javax.sip.message.Request;
import org.tipring.transport.Addresses;
import org.tipring.transport.access.Networks;

/**
 * Where a request really came from.
 *
 * @param direct whether it came from the user agent itself, and not through a proxy
 */
record Source(InetSocketAddress address, boolean tcp, boolean direct) {
    static Source of(RequestEvent event) {
        RequestEventExt extended = (RequestEventExt) event;
        SIPRequest request = (SIPRequest) event.getRequest();
        InetAddress host = Networks.literal(extended.getRemoteIpAddress()).orElseThrow();
        return new Source(
                new InetSocketAddress(host, extended.getRemotePort()),
                "tcp".equalsIgnoreCase(request.getTopmostVia().getTransport()),
                request.getViaHeaders().size() == 1);
    }

    InetAddress host() {
        return address.getAddress();
    }

    /** Tells whether the address that a user agent gave is no way to reach it, as behind NAT. */
    boolean hides(SipURI contact, Request request) {
        boolean symmetric = tcp || ((SIPRequest) request).getTopmostVia().hasParameter("rport");
        return direct
                && (isElsewhere(contact) || (symmetric && Uris.address(contact).getPort() != address.getPort()));
    }

    boolean isElsewhere(SipURI contact) {
        return Networks.literal(contact.getHost()).filter(host()::equals).isEmpty();
    }

    @Override
    public String toString() {
        return Addresses.show(address);
    }
}
