/**
 * Prestel and the viewdata services like it: frames, the terminal's screen, and what the user keys.
 *
 * <p>A {@link org.tipring.videotex.prestel.Frame} is 24 rows of 40 codes. An attribute takes up a cell and holds to
 * the end of the row, so the look of a row is worked out from left to right each time it is shown. BT's terminal
 * specification was not to hand; the rules are those of the SAA5050 display chip, as measured by the jsbeeb project.
 *
 * <pre>{@code
 * Frame frame = ViewdataDisplay.show(wire);
 * Screen screen = frame.screen(Chip.SAA5050);
 * Bytes shorter = FrameEncoder.encode(frame);
 * }</pre>
 */
package org.tipring.videotex.prestel;
