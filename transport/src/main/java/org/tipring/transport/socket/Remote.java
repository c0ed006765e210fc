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
import org.tipring.transport.xot.TerminalCall;
import org.tipring.transport.xot.XotTarget;
import org.tipring.videotex.sbv.Capabilities;
import org.tipring.videotex.x25.XotFrames;

/**
 * A service that is reached over TCP.
 *
 * @param uri {@code tcp://host:port}, {@code telnet://host}, {@code ws://host/path}, {@code wss://host/path} or
 *     {@code xot://host/application}
 */
public record Remote(URI uri) {
    private static final Map<String, Integer> DEFAULT_PORTS =
            Map.of("tcp", 0, "telnet", 23, "ws", 80, "wss", 443, "xot", XotFrames.PORT);

    public Remote {
        if (uri.getScheme() == null
                || !DEFAULT_PORTS.containsKey(uri.getScheme().toLowerCase(Locale.ROOT))
                || uri.getHost() == null
                || uri.getPort() > 0xFFFF
                || (uri.getScheme().equalsIgnoreCase("tcp") && uri.getPort() < 1)) {
            throw new IllegalArgumentException(
                    "an address is tcp://host:port, telnet://host, ws://host/path, wss://host/path or xot://host/application");
        }
        if (uri.getScheme().equalsIgnoreCase("xot")) {
            XotTarget.parse(uri);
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
        return wire() == Wire.XOT
                ? TerminalCall.to(
                        () -> connection(loop, Framing.RAW), XotTarget.parse(uri), Capabilities.TERMINAL, framing)
                : connection(loop, framing);
    }

    /** Returns the TCP connection alone, without the virtual call that an XOT address puts on it. */
    public DataCall connection(Loop loop, Framing framing) {
        return SocketCall.outgoing(
                CallInfo.outgoing(wire().label(), toString(), Caller.UNKNOWN, ""), loop, framing, this);
    }

    Wire wire() {
        return switch (scheme()) {
            case "ws", "wss" -> Wire.WEBSOCKET;
            case "telnet" -> Wire.TELNET;
            case "xot" -> Wire.XOT;
            default -> Wire.TCP;
        };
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
