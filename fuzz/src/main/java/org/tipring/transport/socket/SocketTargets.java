package org.tipring.transport.socket;

import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/** Reaches a parser that its package keeps to itself. */
public final class SocketTargets {
    private SocketTargets() {}

    public static void telnet(Bytes input) {
        for (Telnet.Role role : Telnet.Role.values()) {
            new Telnet(role).read(input, new ByteWriter());
        }
    }
}
