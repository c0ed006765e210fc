/**
 * The syntax of NAPLPS: which bytes are opcodes, data, characters and controls, and how operands are packed.
 *
 * <p>What a byte is depends on the sets that have been designated and invoked before it (X3.110 4.3), so a {@link
 * org.tipring.videotex.naplps.code.Tokeniser} has state. It gives no meaning to what it finds: the decoder, the listing
 * and the host's reading of fields all stand on it.
 */
package org.tipring.videotex.naplps.code;
