/**
 * The Minitel's screen: bytes to a {@link org.tipring.videotex.screen.Screen}, and a screen to few bytes.
 *
 * <p>The rules are those of the <i>Spécifications Techniques d'Utilisation du Minitel 1B</i> (STUM). Foreground, size
 * and the like are parallel attributes, kept in each cell. Background, underline and masking are serial: they are kept
 * in a delimiter, and hold for the zone to its right. As in the real display chip, zones are worked out when the
 * screen is shown, not when it is written. The decoder and the encoder share the one statement of these rules.
 *
 * <p>{@link org.tipring.videotex.minitel.PageViewer} shows a stored page. The terminal that answers is in {@code
 * minitel.terminal}.
 *
 * <pre>{@code
 * Screen screen = PageViewer.show(Bytes.fromHex("0C 1F 45 59 1B 41 41"));   // a red A at row 5, column 25
 * Bytes shorter = PageEncoder.encode(screen);
 * }</pre>
 */
package org.tipring.videotex.minitel;
