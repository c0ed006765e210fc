/**
 * The 7-bit alphabets of TS 23.038, and their packing.
 *
 * <pre>{@code
 * Bytes septets = GsmAlphabet.DEFAULT.encode("hellohello").orElseThrow();
 * Septets.pack(Bytes.EMPTY, septets); // E8 32 9B FD 46 97 D9 EC 37
 * }</pre>
 */
package org.tipring.sms.alphabet;
