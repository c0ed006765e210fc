/** Requests that the exchange makes of other servers, and the JSON that it speaks. */
@NullMarked
package org.tipring.exchange.web;

import org.jspecify.annotations.NullMarked;
