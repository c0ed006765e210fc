/**
 * What SMGP and SGIP have in common: PDUs that begin with their length, a {@link org.tipring.gateway.Link} with a window
 * and timers, and the codings of text. Nothing here opens a socket; the {@code transport} module has a client that does.
 */
@NullMarked
package org.tipring.gateway;

import org.jspecify.annotations.NullMarked;
