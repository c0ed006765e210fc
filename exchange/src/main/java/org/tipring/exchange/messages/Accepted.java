package org.tipring.exchange.messages;

/**
 * An offer that is on disk.
 *
 * @param part which part of the message it was, from 1
 * @param fresh false if it had been accepted before
 */
public record Accepted(long id, int part, boolean fresh) {}
