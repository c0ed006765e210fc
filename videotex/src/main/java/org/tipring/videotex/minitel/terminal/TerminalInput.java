package org.tipring.videotex.minitel.terminal;

import org.tipring.core.Bytes;

/** What can happen to a terminal. */
public sealed interface TerminalInput {
    /** Words, with their parity, have arrived. */
    record Received(Port port, Bytes words) implements TerminalInput {}

    /** Octets have come from the modem on a line without parity, where a photograph may use all eight bits. */
    record Octets(Bytes octets) implements TerminalInput {}

    record Press(Key key) implements TerminalInput {}

    /** The user has keyed a speed for the socket (V.2.12.2). */
    record ChooseSpeed(SocketSpeed speed) implements TerminalInput {}

    /** The far modem's carrier has been recognised, or has gone. */
    record Carrier(boolean present) implements TerminalInput {}

    /** A peripheral has been switched on or off, which the PT wire shows (IV.2). */
    record Peripheral(boolean present) implements TerminalInput {}
}
