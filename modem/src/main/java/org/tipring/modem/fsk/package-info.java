/**
 * The FSK receiver. Not exported: use {@code org.tipring.modem.line.Receiver}, and read {@code docs/modem.md}.
 *
 * <p>A {@link org.tipring.modem.fsk.Gate} watches the shared spectrum. When it opens, the {@link
 * org.tipring.modem.fsk.FskChannel} filters the band from where the signal began, and starts a {@link
 * org.tipring.modem.fsk.Trellis} for each kind of sender that it could be. A trellis keeps the few likeliest bit
 * sequences, each with its own estimate of phase, timing and tones. That lets it use the sender's continuous phase,
 * which a bit-by-bit receiver throws away, and is worth about 8 dB.
 */
package org.tipring.modem.fsk;
