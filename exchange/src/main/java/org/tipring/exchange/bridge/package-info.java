/** Services that join the caller to someone else: a server on the network, or another telephone. */
@NullMarked
package org.tipring.exchange.bridge;

import org.jspecify.annotations.NullMarked;
