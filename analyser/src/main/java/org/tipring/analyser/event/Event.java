package org.tipring.analyser.event;

/** Something found, and where. */
public record Event(Place place, Finding finding) {}
