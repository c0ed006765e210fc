package org.tipring.modem;

/** One sine within a tone. */
public record Partial(double frequencyHz, double levelDbm0) {}
