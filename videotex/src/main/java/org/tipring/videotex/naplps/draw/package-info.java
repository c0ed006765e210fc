/**
 * What a NAPLPS page draws, and the back ends that draw it.
 *
 * <p>A decoder turns bytes into a stream of {@link org.tipring.videotex.naplps.draw.Drawing}s, which know nothing of
 * codes, modes or attributes. {@link org.tipring.videotex.naplps.draw.Raster} makes pixels of them, {@link
 * org.tipring.videotex.naplps.draw.Svg} makes outlines, and {@link org.tipring.videotex.naplps.draw.Transcript} keeps
 * the words. All three hold addresses in the colour map and not colours, since a page may recolour what it has drawn.
 *
 * <pre>{@code
 * Raster raster = new Raster(640, 480);
 * Decoder.decode(page, Profile.STANDARD, raster);
 * int corner = raster.colours().steady()[raster.address(0, 0)];
 * }</pre>
 */
package org.tipring.videotex.naplps.draw;
