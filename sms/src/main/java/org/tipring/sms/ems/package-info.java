/**
 * The objects of the Enhanced Messaging Service (TS 23.040 clause 9.2.3.24.10 and annexes E to G).
 *
 * <p>An object is the same value whether it travels as a basic element, which must fit one segment, or as an extended
 * object, which may span several and be compressed.
 *
 * <pre>{@code
 * EmsObject board = Bitmap.of(16, 16, Bitmap.Depth.BLACK_AND_WHITE, (x, y) -> (x + y) % 2 == 0 ? 0 : 0xFFFFFF);
 * }</pre>
 */
package org.tipring.sms.ems;
