/**
 * PLQ 2000, by which French river and rain gauges are read. Clauses that start with P are in the protocol's
 * specification, and those with S in the station's. No real station has been tried: see {@link
 * org.tipring.telemetry.plq.Assumptions}.
 *
 * <p>Each end of a call is a {@link org.tipring.telemetry.plq.link.PlqSession}: bytes in, bytes and events out.
 *
 * <pre>{@code
 * Station station = DemoStation.at(LocalDateTime.of(2024, 3, 15, 14, 31));
 * Contact contact = new Contact(DemoStation.CENTRAL, DemoStation.ADDRESS, LinkSettings.TELEPHONE);
 * Map<Reference, LocalDateTime> held = new HashMap<>();
 *
 * for (CentralEvent event : DirectCall.run(CentralSession.collect(contact, held), station.answer(DemoStation.LINK))) {
 *     if (event instanceof CentralEvent.Readings batch) {
 *         batch.readings().forEach(reading -> held.put(reading.gauge().reference(), reading.time()));
 *     }
 * }
 * }</pre>
 *
 * <p>A central answers a station's alarm call with an {@link org.tipring.telemetry.plq.central.AlarmReceiver}, and
 * calls back with {@link org.tipring.telemetry.plq.central.CentralSession#acknowledge}.
 */
@NullMarked
package org.tipring.telemetry.plq;

import org.jspecify.annotations.NullMarked;
