/** Netty, which the rest of the module hides. */
@NullMarked
package org.tipring.transport.netty;

import org.jspecify.annotations.NullMarked;
