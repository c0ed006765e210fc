/**
 * One kind of call for every bearer.
 *
 * <p>A {@link org.tipring.transport.Call} carries either audio or bytes, and {@link org.tipring.transport.ModemCall}
 * makes the second of the first. Each call belongs to one {@link org.tipring.transport.Loop}. Everything that happens to
 * it happens on that thread, so a service needs no locks, and must never block.
 */
@NullMarked
package org.tipring.transport;

import org.jspecify.annotations.NullMarked;
