/** SGIP: a gateway for providers, a provider to other gateways, one gateway among several, and their GNS. */
@NullMarked
package org.tipring.exchange.sgip;

import org.jspecify.annotations.NullMarked;
