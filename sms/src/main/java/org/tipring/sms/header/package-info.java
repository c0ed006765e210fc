/**
 * The elements of a user data header (TS 23.040 clause 9.2.3.24).
 *
 * <p>In a TPDU, the positions of formats and basic objects count within that segment. In a whole message's content the
 * same records count within the whole text. An element that is unknown or ill-formed stays {@link
 * org.tipring.sms.header.Opaque}, so nothing in a header is lost.
 */
package org.tipring.sms.header;
