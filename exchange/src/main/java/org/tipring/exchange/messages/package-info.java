/**
 * The message centre's store and forward, which knows no protocol.
 *
 * <p>A sender makes an {@link org.tipring.exchange.messages.Offer}, and is answered once that is on disk. The messages for
 * one recipient form a lane. An {@link org.tipring.exchange.messages.Outlet} is given a lease on a lane, and says what
 * became of each message. If its exchange dies first, the lease lapses and they are delivered again. All that is known
 * is in the database, so any number of exchanges can share the work.
 */
@NullMarked
package org.tipring.exchange.messages;

import org.jspecify.annotations.NullMarked;
