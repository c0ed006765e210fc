/**
 * The exchange and the terminal, on-hook and off-hook, as state machines.
 *
 * <p>On-hook the exchange just plays a {@link org.tipring.callerid.sequence.Delivery}, and stops if the call is
 * answered. Off-hook it must not deafen a person with data, so it sends none until the terminal has acknowledged an
 * alert and muted its earpiece.
 *
 * <pre>{@code
 * Delivery delivery = Delivery.of(Profile.BT, Alerting.OFF_HOOK, message);
 * new SimulatedCall<>(new OffHookExchange(delivery), new OffHookTerminal(Profile.BT), line, seed).run(limit);
 * }</pre>
 */
package org.tipring.callerid.sequence;
