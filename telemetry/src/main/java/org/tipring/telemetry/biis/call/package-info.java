/**
 * The twelve message procedures of BIIS 1200 (ETS 300 230 clause 8). Most differ only in the answers that they allow,
 * which {@link org.tipring.telemetry.biis.call.Answers} lists. A {@link org.tipring.telemetry.biis.call.CallStation}
 * runs them all, as caller and as called.
 */
package org.tipring.telemetry.biis.call;
