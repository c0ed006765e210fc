/**
 * Finds tones in the shared spectrum. Not exported: use {@code org.tipring.modem.line.Receiver}.
 *
 * <p>Each frame is asked whether one or two sines hold nearly all its power, and which tone they would be. Frames that
 * agree form a track. Speech can pass for a tone in one frame, but it cannot hold its pitch, so a track is believed
 * only when it has been steady for long enough. Ringing lies below the spectrum's resolution, and is found by its
 * period instead.
 */
package org.tipring.modem.tone;
