package org.tipring.transport.sip;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.nio.channels.DatagramChannel;
import java.security.SecureRandom;
import java.util.concurrent.atomic.AtomicInteger;

/** Hands out even ports in turn, so that a new call seldom gets the stragglers of an old one. */
final class RtpPorts {
    private static final int MOST_TRIES = 2000;

    private final InetAddress host;
    private final int first;
    private final int count;
    private final AtomicInteger next;

    RtpPorts(InetAddress host, int firstPort, int lastPort) {
        this.host = host;
        first = firstPort + firstPort % 2;
        count = (lastPort - first) / 2 + 1;
        next = new AtomicInteger(new SecureRandom().nextInt(count));
    }

    DatagramChannel open() throws IOException {
        DatagramChannel channel = host.isAnyLocalAddress()
                ? DatagramChannel.open()
                : DatagramChannel.open(
                        host instanceof Inet4Address ? StandardProtocolFamily.INET : StandardProtocolFamily.INET6);
        for (int tries = Math.min(count, MOST_TRIES); ; tries--) {
            try {
                return channel.bind(
                        new InetSocketAddress(host, first + 2 * Math.floorMod(next.getAndIncrement(), count)));
            } catch (IOException taken) {
                if (tries == 1) {
                    channel.close();
                    throw new IOException("no RTP port is free");
                }
            }
        }
    }
}
