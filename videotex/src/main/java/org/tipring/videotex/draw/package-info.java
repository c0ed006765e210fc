/**
 * Draws a {@link org.tipring.videotex.screen.Screen} of either system, with no system font and no display.
 *
 * <p>Every cell's dots come from one place, so {@link org.tipring.videotex.draw.Raster}, {@link
 * org.tipring.videotex.draw.Svg} and {@link org.tipring.videotex.draw.Html} show the same picture. {@link
 * org.tipring.videotex.draw.TextArt} uses Unicode's block characters instead. Mosaics and bars are computed, and
 * letters are the bitmaps of Bedstead, a public-domain font in the style of the SAA5050 teletext chip.
 *
 * <pre>{@code
 * Raster raster = Raster.of(screen, View.DEFAULT.withPalette(Palette.GREY));
 * int corner = raster.rgb(0, 0);
 * }</pre>
 */
package org.tipring.videotex.draw;
