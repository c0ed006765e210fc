/**
 * The text in which a Hayes modem reports caller ID, after {@code AT+VCID=1} or {@code =2}.
 *
 * <p>Modems differ in which lines they give and in what order, so every line is optional, and a call ends where a
 * tag comes again.
 *
 * <pre>{@code
 * ModemReport.parse("RING\r\nDATE = 0511\r\nTIME = 1852\r\nNMBR = 4075550000\r\n");
 * }</pre>
 */
package org.tipring.callerid.hayes;
