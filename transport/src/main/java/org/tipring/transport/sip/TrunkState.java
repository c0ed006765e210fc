package org.tipring.transport.sip;

/**
 * How a trunk stands.
 *
 * @param usable false while a trunk that must register has not
 */
public record TrunkState(String name, boolean usable, String detail) {}
