/**
 * The PLQ 2000 central: it calls stations by their schedules, stores their readings, and takes and passes on their alarms.
 *
 * <p>All that it has yet to do is in the database, so a restart loses nothing, and exchanges that share the database
 * share the work. {@link org.tipring.exchange.central.Central} looks there every second.
 */
package org.tipring.exchange.central;
