/**
 * Finds caller IDs in what a modem heard, for analysers and terminals alike.
 *
 * <p>A wrong number is worse than none, and an 8-bit checksum is weak evidence. So a frame counts only if it looks
 * like what exchanges send, or stands where they send it; and damage is claimed only on the same evidence.
 *
 * <pre>{@code
 * for (HeardFrame frame : FrameReader.read(burst)) {
 *     if (frame instanceof HeardFrame.Good good) {
 *         show(good.callerId().summary());
 *     }
 * }
 * }</pre>
 */
package org.tipring.callerid.reader;
