/** What to implement for videotex pages that are made in Java. */
@NullMarked
package org.tipring.exchange.pages;

import org.jspecify.annotations.NullMarked;
