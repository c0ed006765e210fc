package org.tipring.videotex.minitel.terminal;

import org.tipring.core.Bytes;
import org.tipring.videotex.minitel.Command;
import org.tipring.videotex.screen.Position;

/** One thing that a Minitel sends to a server. Any of them may come at any time. */
public sealed interface Uplink {
    /** A key. For a letter, the character is the one that was sent. */
    record Pressed(Key key) implements Uplink {}

    /** SEP and a code that is no key, such as 53 on connecting. */
    record Signal(int code) implements Uplink {}

    record Answer(Command command) implements Uplink {}

    /** The text between SOH and EOT: maker, type and version, or what a server stored. */
    record Identity(String text) implements Uplink {}

    record CursorReport(Position position) implements Uplink {}

    /** A request, during error correction, for the block with this number. */
    record Rejection(int block) implements Uplink {}

    /** SUB, with which the terminal reports a parity error, or codes that mean nothing. */
    record Garbled(Bytes codes) implements Uplink {}
}
