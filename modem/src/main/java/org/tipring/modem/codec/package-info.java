/**
 * Changes how audio is represented without changing what it says: G.711 companding, the ADPCM of G.726 and G.722,
 * a GSM 06.10 encoder, and sample-rate conversion.
 *
 * <pre>{@code
 * SampleSink at44k = Resampler.between(44_100, Sampling.RATE, receiver);
 * at44k.accept(block);
 * }</pre>
 */
package org.tipring.modem.codec;
