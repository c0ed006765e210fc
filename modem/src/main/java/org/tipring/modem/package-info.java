/**
 * What can be said and heard on a telephone line, as values.
 *
 * <p>A protocol never touches samples. It is given {@link org.tipring.modem.LineEvent}s and answers with {@link
 * org.tipring.modem.LineAction}s; the package {@code org.tipring.modem.line} turns those into sound and back.
 * Everywhere in this module audio is 8,000 floats a second with full scale at 1, and time is a count of samples.
 *
 * <pre>{@code
 * Bits bits = Bits.marks(80).then(CharacterFormat.EIGHT_N_1.frame(Bytes.ofLatin1("hello"))).then(Bits.marks(4));
 * Signal burst = new Signal.Fsk(FskMode.V23, bits, -13.5);
 * }</pre>
 */
package org.tipring.modem;
