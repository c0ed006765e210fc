package org.tipring.videotex.x25;

import java.util.Set;
import org.tipring.core.Bytes;

/** A packet, without its channel number. A request and its indication have the same form, and so one record. */
public sealed interface Packet {
    record CallRequest(CallSetup setup) implements Packet {}

    record CallAccepted(CallSetup setup) implements Packet {}

    /** The user data is allowed only on a call with Fast Select. */
    record Clear(Reason reason, Bytes userData) implements Packet {}

    record ClearConfirmation() implements Packet {}

    /**
     * User data.
     *
     * @param qualified the Q bit: the data is a command
     * @param more the M bit: the next packet continues this one
     * @param sent P(S), its own number
     * @param expected P(R), which acknowledges all before that number
     */
    record Data(boolean qualified, boolean more, int sent, int expected, Bytes data) implements Packet {}

    /** RR, or RNR if not ready. */
    record Receive(boolean ready, int expected) implements Packet {}

    record Interrupt(Bytes data) implements Packet {}

    record InterruptConfirmation() implements Packet {}

    record Reset(Reason reason) implements Packet {}

    record ResetConfirmation() implements Packet {}

    /** A packet that RFC 1613 6.4 keeps off a TCP connection, or one of no known type. */
    record Other(int type, Bytes rest) implements Packet {
        /** Restart and its confirmation, diagnostic, and registration and its confirmation. */
        private static final Set<Integer> LOCAL = Set.of(0xFB, 0xFF, 0xF1, 0xF3, 0xF7);

        private static final int REJECT = 0x09;

        /** Tells whether it has a meaning only at one interface, and so is to be dropped. */
        public boolean isLocal() {
            return LOCAL.contains(type) || (type & 0x1F) == REJECT;
        }
    }
}
