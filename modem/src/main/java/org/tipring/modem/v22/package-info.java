/**
 * V.22bis, V.22 and Bell 212A: 2400 or 1200 bit/s each way, at 600 symbols a second in two bands.
 *
 * <pre>
 * bytes -> CharacterWriter -> Scrambler -> Constellation -> Modulator -> samples       (Sender)
 * samples -> MatchedFilter -+-> Equaliser -> Constellation -> Scrambler -> CharacterReader -> bytes
 *             ^ SymbolClock +-> PatternDetector                                        (Demodulator)
 * </pre>
 *
 * <p>{@code V22Modem} holds the handshake, which tells the sender what to play and the demodulator what to expect.
 * Start from {@link org.tipring.modem.v22.V22}:
 *
 * <pre>{@code
 * Device modem = V22.BIS.answer(-13, queue::take, event -> System.out.println(event));
 * }</pre>
 */
@NullMarked
package org.tipring.modem.v22;

import org.jspecify.annotations.NullMarked;
