/**
 * What the protocols between message centres share. A new one is a {@link org.tipring.exchange.links.LinkProtocol}, and one
 * line in the list in {@code Messaging}.
 */
@NullMarked
package org.tipring.exchange.links;

import org.jspecify.annotations.NullMarked;
