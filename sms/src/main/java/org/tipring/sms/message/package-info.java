/**
 * A whole message, whichever protocol carries it and however many segments it takes.
 *
 * <p>A {@link org.tipring.sms.message.Splitter} cuts content into the user data of TPDUs, and a {@link
 * org.tipring.sms.message.Joiner} puts it together again. Each fixed-line protocol converts to and from the same {@link
 * org.tipring.sms.message.ShortMessage}, and says what it could not carry.
 *
 * <pre>{@code
 * Joiner joiner = new Joiner(1000);
 * joiner.add(tpdu).forEach(joined -> show(joined.message().content().text()));
 * }</pre>
 */
package org.tipring.sms.message;
