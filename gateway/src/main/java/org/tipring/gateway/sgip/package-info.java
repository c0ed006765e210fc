/**
 * SGIP 1.2, China Unicom's protocol between providers (SP), gateways (SMG) and the server of their routes (GNS).
 *
 * <p>Commands go one way on a connection. A provider connects to submit, and must also listen, for the gateway connects
 * back to deliver and to report. A command's {@link org.tipring.gateway.sgip.Sequence} is its identity everywhere.
 */
@NullMarked
package org.tipring.gateway.sgip;

import org.jspecify.annotations.NullMarked;
