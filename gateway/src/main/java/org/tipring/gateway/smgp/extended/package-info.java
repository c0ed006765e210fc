/**
 * What the transactions of extended SMGP carry (clauses 6.2.6 and 6.2.7): instructions to a terminal, and its replies,
 * under a {@link org.tipring.gateway.smgp.extended.Seal} that the gateway never opens.
 */
@NullMarked
package org.tipring.gateway.smgp.extended;

import org.jspecify.annotations.NullMarked;
