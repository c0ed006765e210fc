/** SMGP: a gateway for content providers, a client of other gateways, and the menus that users go through. */
@NullMarked
package org.tipring.exchange.smgp;

import org.jspecify.annotations.NullMarked;
