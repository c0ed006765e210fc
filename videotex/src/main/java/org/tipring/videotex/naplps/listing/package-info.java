/**
 * A NAPLPS page as text that a person can read and edit, and back.
 *
 * <p>{@link org.tipring.videotex.naplps.listing.Listing} assembles each line as it writes it, and keeps the line only
 * if that gives the page's own bytes. Otherwise it writes them in hex. So any bytes at all survive the round trip.
 *
 * <pre>{@code
 * Bytes page = Assembler.assemble("SET-COLOR #FF0000\nSET-RECT-FILLED 16,16 64,32\n");
 * String text = Listing.text(page);
 * }</pre>
 */
package org.tipring.videotex.naplps.listing;
