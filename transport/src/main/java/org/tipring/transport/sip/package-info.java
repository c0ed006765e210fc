/**
 * Telephone calls by SIP (RFC 3261): a user agent in both directions, a registrar, and a client of providers.
 *
 * <p>JAIN-SIP parses, and keeps the transactions and dialogs; none of its types leave this package. It may block, on a
 * name or a TCP connection, so signalling has threads of its own. All messages with one Call-ID go to the same one, in
 * order. The audio runs on the call's loop, and never waits for them.
 */
@NullMarked
package org.tipring.transport.sip;

import org.jspecify.annotations.NullMarked;
