/**
 * The FSK messages of ETSI (EN 300 659-3) and Bellcore, which share one frame: type, length, body, checksum.
 *
 * <p>Decoding checks the frame and nothing more. Parameters stay in wire order, and whatever is unknown or ill-formed
 * stays raw, so encoding gives back the same bytes. Judging a message is left to a profile's rules, because the
 * networks disagree about them and real senders break them.
 *
 * <pre>{@code
 * Message call = ParameterMessage.of(MessageType.CALL_SETUP, Dialect.ETSI, List.of(
 *         Parameter.text(ParameterType.CALLING_NUMBER, "0351-3210")));
 * Message same = Message.decode(call.encode(), Dialect.ETSI);
 * }</pre>
 */
package org.tipring.callerid.message;
