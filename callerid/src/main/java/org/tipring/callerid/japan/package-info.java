/**
 * NTT Number Display, the caller ID of Japan.
 *
 * <p>It is V.23 like ETSI's, but its frame is delimited by DLE sequences, its characters have even parity and its
 * check is a CRC. The layout is that which spandsp sends; NTT's own document was not available.
 *
 * <pre>{@code
 * Bytes frame = JapanMessage.ofNumber("0312345678").encode();
 * }</pre>
 */
package org.tipring.callerid.japan;
