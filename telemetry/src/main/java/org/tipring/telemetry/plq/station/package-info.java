/**
 * A whole station (S4 to S14), with no clock, file or wire of its own.
 *
 * <p>A {@link org.tipring.telemetry.plq.station.Station} is told the time, asks its {@link
 * org.tipring.telemetry.plq.station.Sensors} for values, and gives what must survive a restart to its {@link
 * org.tipring.telemetry.plq.station.StationMemory}. Each scan reads, filters and scales every channel, tests the
 * thresholds, sets the outputs, raises the alarms, and stores.
 */
@NullMarked
package org.tipring.telemetry.plq.station;

import org.jspecify.annotations.NullMarked;
