/**
 * Calls over a serial port: a Minitel on its DIN socket, a Hayes or V.25bis modem, a radio, or a bare line.
 *
 * <p>A port is always opened with eight data bits, and has a parity bit only for 8E1. 7E1 is the same ten bits as 8N1, so its parity is done in software,
 * which works with every USB adapter.
 */
@NullMarked
package org.tipring.transport.serial;

import org.jspecify.annotations.NullMarked;
