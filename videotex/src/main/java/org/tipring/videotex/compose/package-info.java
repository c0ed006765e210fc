/**
 * Makes pages for either system, from text, pictures and other pages.
 *
 * <p>A {@link org.tipring.videotex.compose.PageBuilder} holds a design in which each cell has its own colours. The
 * attribute rules are met last, by each system's encoder, which hides the changes in the spaces. So leave a space
 * before a change of background on a Minitel; on Prestel leave one before a change of colour, and three before a
 * change of background.
 *
 * <pre>{@code
 * Bytes page = new PageBuilder(Service.MINITEL)
 *         .band(1, 3, Colour.BLUE)
 *         .at(3, 4).paper(Colour.BLUE).ink(Colour.YELLOW).size(Size.DOUBLE_HEIGHT).text("Météo")
 *         .at(6, 1).plain().text("Averses en matinée")
 *         .toBytes();
 * }</pre>
 */
package org.tipring.videotex.compose;
