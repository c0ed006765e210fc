/** The caller's end: a Minitel or a viewdata terminal on a live call. */
@NullMarked
package org.tipring.exchange.terminal;

import org.jspecify.annotations.NullMarked;
