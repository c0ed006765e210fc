package org.tipring.transport.sip;

import java.io.IOException;
import java.net.BindException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Optional;
import org.tipring.transport.Addresses;
import org.tipring.transport.access.Networks;

/**
 * How a {@link SipEndpoint} listens, and whom it lets in.
 *
 * @param advertised our address as seen from beyond a NAT; peers on private networks are still given the real one
 * @param allowed where calls and registrations need no account, unless they claim an account's name or number
 * @param mostFailures wrong passwords from one address for one account, after which it is locked out for a while
 */
public record SipSettings(
        InetSocketAddress address,
        Optional<InetAddress> advertised,
        int firstRtpPort,
        int lastRtpPort,
        List<Account> accounts,
        Networks allowed,
        List<Trunk> trunks,
        int mostFailures) {
    public static final int FIRST_RTP_PORT = 16_384;
    public static final int LAST_RTP_PORT = 32_767;

    public SipSettings {
        accounts = List.copyOf(accounts);
        trunks = List.copyOf(trunks);
        if (firstRtpPort < 1024 || lastRtpPort > 0xFFFF || lastRtpPort <= firstRtpPort) {
            throw new IllegalArgumentException("the RTP ports must be a range within 1024 to 65535");
        }
    }

    /** Returns the settings of a telephone: a free port on the interface that leads to its server, which alone may call it. */
    public static SipSettings forCalling(InetSocketAddress server, List<Trunk> trunks) throws IOException {
        InetSocketAddress resolved = Addresses.resolve(server);
        InetAddress local = Signalling.interfaceTowards(resolved.getAddress());
        for (int attempt = 1; ; attempt++) {
            try (ServerSocket tcp = new ServerSocket(0, 1, local);
                    DatagramSocket udp = new DatagramSocket(tcp.getLocalPort(), local)) {
                return new SipSettings(
                        new InetSocketAddress(local, udp.getLocalPort()),
                        Optional.empty(),
                        FIRST_RTP_PORT,
                        LAST_RTP_PORT,
                        List.of(),
                        Networks.of(List.of(resolved.getAddress().getHostAddress())),
                        trunks,
                        1);
            } catch (BindException takenForUdp) {
                if (attempt == 10) {
                    throw takenForUdp;
                }
            }
        }
    }
}
