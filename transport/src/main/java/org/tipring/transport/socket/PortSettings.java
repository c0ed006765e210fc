package org.tipring.transport.socket;

import java.net.InetSocketAddress;
import java.util.List;
import org.tipring.transport.Framing;
import org.tipring.transport.access.Networks;

/**
 * A port that takes calls.
 *
 * @param number what a connection counts as having dialled
 * @param origins the web sites whose pages may open a WebSocket; a client that is no browser always may
 */
public record PortSettings(
        Wire wire, InetSocketAddress address, String number, Framing framing, Networks allowed, List<String> origins) {
    public PortSettings {
        origins = List.copyOf(origins);
    }
}
