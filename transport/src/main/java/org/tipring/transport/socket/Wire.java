package org.tipring.transport.socket;

import java.util.Locale;

/** What a TCP connection carries. */
public enum Wire {
    /** The bytes alone. A client that opens with a telnet option is served as telnet. */
    TCP,
    TELNET,
    /** Text or binary messages come in. They go out as text, one character a byte, unless there is parity. */
    WEBSOCKET,
    /** An X.25 virtual call, with syntax-based videotex or a plain PAD at its far end. */
    XOT,
    /** Audio from Asterisk. */
    AUDIOSOCKET;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
