package org.tipring.formats.series;

/**
 * What one channel of a station has measured.
 *
 * @param station its hydrological code
 * @param name the station's
 * @param observations oldest first; they are gone through once, so they need not all be in memory
 */
public record Series(
        String station,
        String name,
        String channel,
        Quantity quantity,
        String unit,
        Iterable<Observation> observations) {}
