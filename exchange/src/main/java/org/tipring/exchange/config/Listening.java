package org.tipring.exchange.config;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import org.tipring.transport.Addresses;
import org.tipring.transport.access.Networks;

/** Where something listens, and who may connect to it. Both are loopback unless the table says otherwise. */
public record Listening(InetSocketAddress address, Networks allowed) {
    /** Reads {@code listen}, which may be just a port or just a host, and {@code allow}. */
    public static Listening read(Table table, int defaultPort) throws ConfigException {
        Setting listen = table.get("listen");
        String text = defaultPort == 0 ? listen.text() : listen.text("127.0.0.1");
        InetSocketAddress given =
                listen.check(() -> Addresses.parse(text.matches("\\d+") ? "127.0.0.1:" + text : text, defaultPort));
        InetAddress host = given.getHostString().equalsIgnoreCase("localhost")
                ? InetAddress.getLoopbackAddress()
                : Networks.literal(given.getHostString())
                        .orElseThrow(() -> listen.mistake(
                                "it must be one of this machine's addresses in figures, or 0.0.0.0 for all"));
        Setting allow = table.get("allow");
        List<String> networks = allow.texts(List.of());
        return new Listening(
                new InetSocketAddress(host, given.getPort()),
                allow.isPresent() ? allow.check(() -> Networks.of(networks)) : Networks.LOOPBACK);
    }

    public Listening onPort(int port) {
        return new Listening(new InetSocketAddress(address.getAddress(), port), allowed);
    }

    /** As {@link #read}, for a port that has no passwords. */
    public static Listening readOpen(Table table, int defaultPort) throws ConfigException {
        Listening listening = read(table, defaultPort);
        if (!listening.address().getAddress().isLoopbackAddress()
                && !table.get("allow").isPresent()) {
            throw table.mistake(
                    "listen",
                    "beyond loopback, say who may connect: allow = [\"192.168.1.0/24\"], or [\"0.0.0.0/0\"] for anyone");
        }
        return listening;
    }
}
