/**
 * NAPLPS, the North American videotex syntax (ANSI X3.110-1983, CSA T500), in which a page is a program that draws.
 *
 * <p>A {@link org.tipring.videotex.naplps.Decoder} runs such a program as its bytes arrive, and gives a stream of
 * drawing operations to any back end. It keeps all that the standard calls state: code extension, domain, colours,
 * textures, text attributes, macros, redefined characters and fields. A {@link org.tipring.videotex.naplps.Profile}
 * chooses between the standard and the habits of two decoders of the period, for which most surviving pages were made.
 *
 * <pre>{@code
 * Raster raster = new Raster(640, 480);
 * List<String> warnings = Decoder.decode(page, Profile.suiting(page), raster);
 * }</pre>
 */
package org.tipring.videotex.naplps;
