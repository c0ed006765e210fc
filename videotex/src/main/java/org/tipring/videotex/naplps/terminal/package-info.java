/**
 * A NAPLPS terminal, and what it sends: keys, transmit-macros, and the contents of unprotected fields.
 *
 * <pre>{@code
 * NaplpsTerminal terminal = new NaplpsTerminal(Profile.STANDARD, raster);
 * terminal.receive(page, now);
 * terminal.type("Ada", now);
 * List<Bytes> reply = terminal.press(ServiceKey.SEND, now).output();
 * }</pre>
 */
package org.tipring.videotex.naplps.terminal;
