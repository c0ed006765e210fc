/** Calls over TCP: plain, telnet, WebSocket, XOT, and Asterisk's AudioSocket. */
@NullMarked
package org.tipring.transport.socket;

import org.jspecify.annotations.NullMarked;
