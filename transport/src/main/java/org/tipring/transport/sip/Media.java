package org.tipring.transport.sip;

import java.net.InetSocketAddress;
import java.util.OptionalInt;
import org.tipring.modem.codec.G711;

/**
 * The audio stream that the far end has described.
 *
 * @param eventType its payload type for keys, if it has one
 * @param receives whether it wants our audio
 * @param sends whether it means to send its own
 */
record Media(InetSocketAddress address, G711 law, OptionalInt eventType, boolean receives, boolean sends) {
    static final int PCMU = 0;
    static final int PCMA = 8;

    int payloadType() {
        return law == G711.A_LAW ? PCMA : PCMU;
    }
}
