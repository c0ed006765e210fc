/**
 * The Minitel and Prestel hosts, and where their pages come from: a folder, a {@link
 * org.tipring.exchange.pages.PageSource}, or an HTTP back end.
 */
@NullMarked
package org.tipring.exchange.videotex;

import org.jspecify.annotations.NullMarked;
