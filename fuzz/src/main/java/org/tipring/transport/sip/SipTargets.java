package org.tipring.transport.sip;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.tipring.core.Bytes;

/** Reaches a parser that its package keeps to itself. */
public final class SipTargets {
    private SipTargets() {}

    public static void sdp(Bytes input) {
        Sdp.parse(input.toLatin1())
                .ifPresent(new Sdp(new InetSocketAddress(InetAddress.getLoopbackAddress(), 4000))::answer);
    }
}
