/**
 * X.25 virtual calls over TCP (RFC 1613), with syntax-based videotex on them (ETS 300 223). Each is a {@link
 * org.tipring.transport.DataCall} on top of the one that is its TCP connection, so a host or a terminal need not know.
 *
 * <pre>{@code
 * DataCall call = Remote.parse("xot://127.0.0.1/NEWS").call(network.nextLoop(), Framing.RAW);
 * }</pre>
 */
@NullMarked
package org.tipring.transport.xot;

import org.jspecify.annotations.NullMarked;
