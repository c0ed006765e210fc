/**
 * The X.25 packet layer, modulo 8, as it runs over TCP (RFC 1613): one virtual call to a connection, and no restarts. It
 * gives the bearer independent service of ETS 300 223 clause 11. X.29, which controls a PAD over it, is here too.
 *
 * <pre>{@code
 * VirtualCircuit circuit = VirtualCircuit.calling(new CallSetup("3615", "", UserFacilities.DEFAULT, userData));
 * circuit.start(now).output().forEach(socket::write);
 * }</pre>
 */
@NullMarked
package org.tipring.videotex.x25;

import org.jspecify.annotations.NullMarked;
