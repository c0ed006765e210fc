/**
 * FFSK at 1200 bit/s, the modem of BIIS 1200 and MPT 1327: a 1 is one cycle of 1200 Hz, and a 0 one and a half cycles
 * of 1800 Hz (ETS 300 230 clause 5.1).
 *
 * <p>So a 1 leaves the wave as it found it, and a 0 turns it over. The receiver does not compare tones. It measures
 * which way up the wave is at each <em>edge</em> between two bits, through a filter matched to both, and a bit is 1 if
 * its two edges agree. That is coherent detection of minimum-shift keying. It also explains why errors come in pairs,
 * and why {@link org.tipring.modem.ffsk.SoftBits} gives the certainty of edges as well as of bits.
 *
 * <p>Wherever the sound might be FFSK, a cheap search looks for sync words. The coherent demodulator starts where it finds
 * one, and runs for as long as the listener asks for bits.
 */
package org.tipring.modem.ffsk;
