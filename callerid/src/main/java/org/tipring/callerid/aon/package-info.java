/**
 * AON, the automatic number identification of the former Soviet networks.
 *
 * <p>The caller's exchange repeats a packet of two-of-six tones with no gaps, so a Repeat symbol stands for a digit
 * equal to the one before. The order within the packet (Start, category, number last digit first) is an assumption:
 * no standard, recording or other implementation was available.
 *
 * <pre>{@code
 * new AonPacket('1', "2345567", 1).symbols(); // K1765R432K
 * }</pre>
 */
package org.tipring.callerid.aon;
