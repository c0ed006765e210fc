/**
 * ES 201 912 Protocol 1, which carries bare TPDUs.
 *
 * <p>The end that answers sends EST; the caller sends DATA, which gets ACK or NACK, and then REL. Telephone and centre
 * use the same two machines, as sender or receiver. When a telephone calls back to collect, the answering centre sends
 * DATA at once: that flow is assumed, since the standard's chart of it is lost.
 *
 * <pre>{@code
 * var phone = Protocol1Sender.calling(Outbox.of(List.of(submit.encode())), LineSettings.DEFAULT);
 * var centre = Protocol1Receiver.answering(TpduInbox.ofCentre(store, clock), LineSettings.DEFAULT);
 * }</pre>
 */
package org.tipring.sms.protocol1;
