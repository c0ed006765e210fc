/**
 * A whole Minitel, without I/O: screen, keyboard, modem and peripheral socket, and the protocol that routes between
 * them.
 *
 * <p>Clauses such as V.2.1 are those of <i>Spécifications de l'interface périinformatique du terminal Minitel</i>
 * (CCETT, 1981). The Minitel 1B differs in places, and is the default. {@link
 * org.tipring.videotex.minitel.terminal.UplinkReader} is the other end of the keyboard, for a server or a listener.
 *
 * <pre>{@code
 * MinitelTerminal terminal = new MinitelTerminal();
 * terminal.start(now);
 * terminal.receive(new TerminalInput.Press(FunctionKey.CONNEXION_FIN), now);
 * terminal.receive(new TerminalInput.Carrier(true), now);                  // its output is SEP 53
 * terminal.receive(new TerminalInput.Received(Port.MODEM, EvenParity.add(page)), now);
 * Screen screen = terminal.screen();
 * }</pre>
 */
package org.tipring.videotex.minitel.terminal;
