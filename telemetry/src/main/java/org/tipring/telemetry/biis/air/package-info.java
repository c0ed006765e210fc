/**
 * BIIS 1200 on the air: messages to sound and back, and the rules for sharing a channel (ETS 300 230 clauses 5 and 9).
 *
 * <p>The procedures above it take {@link org.tipring.telemetry.biis.air.RadioEvent}s and give
 * {@link org.tipring.telemetry.biis.air.Transmission}s. {@link org.tipring.telemetry.biis.air.Radio} joins one of them
 * to the modem.
 */
package org.tipring.telemetry.biis.air;
