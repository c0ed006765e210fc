/**
 * Calls over a serial port: a Minitel on its DIN socket, a Hayes modem, or a bare line.
 *
 * <p>A port is always opened with eight data bits and no parity. 7E1 is the same ten bits, so parity is done in software,
 * which works with every USB adapter.
 */
@NullMarked
package org.tipring.transport.serial;

import org.jspecify.annotations.NullMarked;
