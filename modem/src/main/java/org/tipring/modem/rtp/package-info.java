/**
 * Audio in packets (RFC 3550), as a modem needs it.
 *
 * <p>A telephone's jitter buffer hides faults from the ear: it stretches speech, and invents some for a lost packet.
 * Either destroys a bit clock. {@link org.tipring.modem.rtp.Playout} hides nothing. It hands on every sample once, as
 * soon as it is in order, and says how many are missing. Drift between the two ends' clocks is taken up by {@link
 * org.tipring.modem.rtp.Pacer}, which makes ours follow theirs.
 */
@NullMarked
package org.tipring.modem.rtp;

import org.jspecify.annotations.NullMarked;
