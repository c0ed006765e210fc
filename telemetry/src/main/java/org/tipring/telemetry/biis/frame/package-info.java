/**
 * The frames of dialogue data (ETS 300 230 clause 10): HDLC's commands and responses in a control block, with data
 * blocks after it, Radix-40 text and the integrity check.
 */
package org.tipring.telemetry.biis.frame;
