package org.tipring.telemetry.plq.central;

import org.tipring.telemetry.plq.Address;
import org.tipring.telemetry.plq.link.LinkSettings;

/**
 * Who calls whom, and how. A station has no password for a central: it knows it by its address alone (S10.4).
 *
 * @param central the address that the station has in {@code centrals.level2}, or a higher level
 */
public record Contact(Address central, Address station, LinkSettings link) {}
