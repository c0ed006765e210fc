/**
 * Modems that hold a carrier in each direction and carry bytes for as long as a call lasts.
 *
 * <p>Caller ID and SMS send short bursts and need none of this. Videotex and bulletin boards do.
 */
@NullMarked
package org.tipring.modem.link;

import org.jspecify.annotations.NullMarked;
