/**
 * What Minitel and Prestel have in common on the line: control codes, even parity and the pace of V.23.
 *
 * <p>Each system turns bytes into a {@link org.tipring.videotex.screen.Screen} and back, in its own package. A screen
 * is drawn by {@code draw} and made by {@code compose}, neither of which knows any bytes.
 *
 * <pre>{@code
 * Display display = Service.guess(page) == Service.MINITEL ? new PageViewer(Model.EMULATOR) : new ViewdataDisplay();
 * display.write(page);
 * String svg = Svg.of(display.screen(), View.DEFAULT, 2);
 * }</pre>
 */
package org.tipring.videotex;
