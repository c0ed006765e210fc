/**
 * What a videotex terminal shows, as an immutable value.
 *
 * <p>Both systems have attributes that run along a row, by different rules. A {@link
 * org.tipring.videotex.screen.Screen} has them worked out: each {@link org.tipring.videotex.screen.Cell} says all that
 * is needed to draw it. So one drawing path serves both, and two byte streams give the same page if their screens are
 * equal.
 *
 * <pre>{@code
 * Cell corner = screen.cell(1, 0);
 * boolean onBlue = corner.style().background() == Colour.BLUE;
 * }</pre>
 */
package org.tipring.videotex.screen;
