/**
 * ES 201 912 Protocol 2, which carries lists of parameters.
 *
 * <p>The caller is the master. Its frames have no numbers: the slave answers odd ones with ACK1 and even ones with ACK0.
 * After a silence the master sends ENQ, and the parity of the answer says whether its frame or the ACK was lost.
 *
 * <pre>{@code
 * Carried<TransferMessage> carried = Protocol2Messages.submits(message, Capabilities.DEFAULT);
 * var phone = new Protocol2Master(capabilities -> Outbox.of(carried.parts()), LineSettings.DEFAULT);
 * }</pre>
 */
package org.tipring.sms.protocol2;
