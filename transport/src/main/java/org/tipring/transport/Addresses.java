package org.tipring.transport;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Host names and ports, as people write them. */
public final class Addresses {
    private static final Pattern HOST_AND_PORT = Pattern.compile("(?:\\[([0-9A-Fa-f:.]+)]|([\\w.-]+))(?::(\\d{1,5}))?");

    private Addresses() {}

    /**
     * Reads {@code host}, {@code host:port} or {@code [::1]:port}, without looking the name up.
     *
     * @param defaultPort 0 if the text must have one
     */
    public static InetSocketAddress parse(String text, int defaultPort) {
        Matcher parts = HOST_AND_PORT.matcher(text.strip());
        int port = !parts.matches() ? 0 : parts.group(3) == null ? defaultPort : Integer.parseInt(parts.group(3));
        if (port < 1 || port > 0xFFFF) {
            throw new IllegalArgumentException("'" + text + "' is not an address and a port, such as 127.0.0.1:"
                    + (defaultPort == 0 ? 3615 : defaultPort));
        }
        return InetSocketAddress.createUnresolved(Objects.requireNonNullElse(parts.group(1), parts.group(2)), port);
    }

    /** Looks the name up, which may take seconds. */
    @SuppressWarnings("AddressSelection") // One address is all that a socket takes.
    public static InetSocketAddress resolve(InetSocketAddress address) throws UnknownHostException {
        return address.isUnresolved()
                ? new InetSocketAddress(InetAddress.getByName(address.getHostString()), address.getPort())
                : address;
    }

    public static String show(InetSocketAddress address) {
        return bracketed(address.getHostString()) + ":" + address.getPort();
    }

    /** Returns a host as it stands in a URI. */
    public static String bracketed(String host) {
        return host.contains(":") && !host.startsWith("[") ? "[" + host.replaceFirst("%.*", "") + "]" : host;
    }

    /** Returns the failure to report when a port cannot be opened. */
    public static IOException cannotListen(String what, InetSocketAddress address, Throwable failure) {
        String cause = Stages.explain(failure);
        return new IOException(
                "cannot listen for " + what + " on " + show(address) + ": "
                        + (cause.contains("already in use") ? "another program has that port" : cause),
                failure);
    }
}
