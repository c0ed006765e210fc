/**
 * The six transfer protocol data units of TS 23.040 clause 9.2.
 *
 * <p>A TPDU's first octet does not say what it is without the direction. Give that to {@link
 * org.tipring.sms.tpdu.Tpdu#decode}, or let {@link org.tipring.sms.tpdu.Pdu#guess} find it, and any service-centre
 * prefix, from the rest. Writing a TPDU that was read gives the same octets, but for reserved bits and fill bits.
 *
 * <pre>{@code
 * if (Tpdu.decode(octets, Direction.TO_PHONE) instanceof Deliver deliver) {
 *     show(deliver.originator(), deliver.data().text());
 * }
 * }</pre>
 */
package org.tipring.sms.tpdu;
