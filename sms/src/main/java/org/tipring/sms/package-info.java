/**
 * Short messages. Start with {@link org.tipring.sms.tpdu.Tpdu} for one PDU, and with {@link
 * org.tipring.sms.message.ShortMessage} for a whole message of any length.
 *
 * <p>{@code alphabet}, {@code header} and {@code ems} are the parts of a TPDU. {@code protocol1}, {@code protocol2} and
 * {@code china} are the fixed-line protocols, and {@code line} is what they share.
 *
 * <pre>{@code
 * ShortMessage message = ShortMessage.to(Address.of("+441632960123"), Content.of("Hello"));
 * for (Submit part : TpduMessages.submits(message, Splitter.ANY_ALPHABET)) {
 *     send(part.encode());
 * }
 * }</pre>
 */
package org.tipring.sms;
