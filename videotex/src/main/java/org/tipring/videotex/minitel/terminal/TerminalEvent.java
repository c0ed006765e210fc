package org.tipring.videotex.minitel.terminal;

import org.tipring.videotex.screen.Screen;

/** What a terminal does besides sending bytes. A change of speed or direction comes before the same step's output. */
public sealed interface TerminalEvent {
    record Bell() implements TerminalEvent {}

    /** It has taken the line and waits for a carrier. When {@code opposed}, it is to send as a server does. */
    record LineSeized(boolean opposed) implements TerminalEvent {}

    record Connected() implements TerminalEvent {}

    record LineReleased() implements TerminalEvent {}

    /** The modem is to change direction, and the carrier is to be reported again when it is found. */
    record ModemTurned(boolean sendsAt1200) implements TerminalEvent {}

    /** The modem is to send 3.5 s of space. */
    record Break() implements TerminalEvent {}

    record SocketSpeedChanged(SocketSpeed speed) implements TerminalEvent {}

    /** The screen is being copied to a printer. */
    record Printed(Screen screen) implements TerminalEvent {}
}
