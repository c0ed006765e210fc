/** The demonstration station in the dial plan. */
@NullMarked
package org.tipring.exchange.gauge.demo;

import org.jspecify.annotations.NullMarked;
