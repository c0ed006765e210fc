/**
 * What the three fixed-line protocols share: one frame, and taking turns on a half-duplex line.
 *
 * <p>Each end of each protocol is a {@link org.tipring.sms.line.Session}, which starts when the call is answered and
 * ends by hanging up. It takes what it sends from an {@link org.tipring.sms.line.Outbox}, and gives what it receives to
 * an {@link org.tipring.sms.line.Inbox}. It acknowledges nothing until the inbox has answered, so an application can
 * store a message first. Where a lost acknowledgement leaves doubt, a message is repeated and not dropped.
 */
package org.tipring.sms.line;
