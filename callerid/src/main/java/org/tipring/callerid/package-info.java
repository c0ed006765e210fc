/**
 * Caller ID in all its forms, and what they have in common.
 *
 * <p>Each form has a package ({@code message} for ETSI and Bellcore, {@code japan}, {@code dtmf}, {@code aon}, {@code
 * hayes}) whose values are a {@link org.tipring.callerid.CallerId}. {@code reader} finds them in what a modem heard,
 * {@code profile} holds each network's limits, {@code sequence} runs both ends of a line, and {@code check} compares
 * what was heard with a profile.
 *
 * <pre>{@code
 * CallerId call = Message.decode(Bytes.fromHex("041230353131313835323430373535353030303059"), Dialect.BELLCORE);
 * call.summary().number(); // 4075550000
 * }</pre>
 */
package org.tipring.callerid;
