package org.tipring.transport.socket;

import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import org.tipring.transport.Addresses;
import org.tipring.transport.CallInfo;
import org.tipring.transport.Caller;
import org.tipring.transport.DataCall;
import org.tipring.transport.Framing;
import org.tipring.transport.Loop;

/**
 * A service that is reached over TCP.
 *
 * @param uri {@code tcp://host:port}, {@code telnet://host}, {@code ws://host/path} or {@code wss://host/path}
 */
public record Remote(URI uri) {
    private static final Map<String, Integer> DEFAULT_PORTS = Map.of("tcp", 0, "telnet", 23, "ws", 80, "wss", 443);

    public Remote {
        if (uri.getScheme() == null
                || !DEFAULT_PORTS.containsKey(uri.getScheme().toLowerCase(Locale.ROOT))
                || uri.getHost() == null
                || uri.getPort() > 0xFFFF
                || (uri.getScheme().equalsIgnoreCase("tcp") && uri.getPort() < 1)) {
            throw new IllegalArgumentException(
                    "an address is tcp://host:port, telnet://host, ws://host/path or wss://host/path");
        }
    }

    public static Remote parse(String text) {
        try {
            return new Remote(new URI(text));
        } catch (URISyntaxException malformed) {
            throw new IllegalArgumentException("the address is not a URI: " + malformed.getReason(), malformed);
        }
    }

    public static Remote tcp(InetSocketAddress address) {
        return parse("tcp://" + Addresses.show(address));
    }

    /** Returns a call, which is placed when it is connected. */
    public DataCall call(Loop loop, Framing framing) {
        return SocketCall.outgoing(
                CallInfo.outgoing(wire().label(), toString(), Caller.UNKNOWN, ""), loop, framing, this);
    }

    Wire wire() {
        return scheme().startsWith("ws") ? Wire.WEBSOCKET : scheme().equals("telnet") ? Wire.TELNET : Wire.TCP;
    }

    boolean isSecure() {
        return scheme().equals("wss");
    }

    InetSocketAddress address() {
        return Addresses.parse(
                uri.getHost(), uri.getPort() < 0 ? DEFAULT_PORTS.getOrDefault(scheme(), 0) : uri.getPort());
    }

    private String scheme() {
        return uri.getScheme().toLowerCase(Locale.ROOT);
    }

    /** Leaves out the path and the query, which may hold a key. */
    @Override
    public String toString() {
        return scheme() + "://" + Addresses.show(address());
    }
}
