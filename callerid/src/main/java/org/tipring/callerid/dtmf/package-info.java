/**
 * Caller ID sent as DTMF (ETS 300 659-1 annex C) and its national variants.
 *
 * <p>There is no checksum, so the only evidence is the shape of the string. Keys that telephones lack (A to D) mark
 * it as an exchange's; a string that a person could dial counts only when a caller ID was expected.
 *
 * <pre>{@code
 * DtmfCallerId call = DtmfVariant.DENMARK.ofNumber("20123456"); // A20123456#
 * }</pre>
 */
package org.tipring.callerid.dtmf;
