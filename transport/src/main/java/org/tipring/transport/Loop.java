package org.tipring.transport;

/** One of a {@link Network}'s threads. */
public interface Loop extends Scheduler {}
