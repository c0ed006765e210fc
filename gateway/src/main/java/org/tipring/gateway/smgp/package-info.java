/**
 * SMGP, China Telecom's protocol between a gateway and a content provider (SP). Clause numbers are those of version 1.38.
 *
 * <pre>{@code
 * SmgpPdu pdu = SmgpPdu.decode(octets, Dialect.V3);
 * if (pdu.body() instanceof Submit submit) {
 *     submit.piece().text().ifPresent(System.out::println);
 * }
 * }</pre>
 */
@NullMarked
package org.tipring.gateway.smgp;

import org.jspecify.annotations.NullMarked;
