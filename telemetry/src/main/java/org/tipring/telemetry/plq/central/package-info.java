/**
 * The central's end of a call. Each factory of {@link org.tipring.telemetry.plq.central.CentralSession} makes a machine
 * for one call, which reports {@link org.tipring.telemetry.plq.central.CentralEvent}s and lastly how it ended.
 */
@NullMarked
package org.tipring.telemetry.plq.central;

import org.jspecify.annotations.NullMarked;
