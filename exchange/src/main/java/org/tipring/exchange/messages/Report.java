package org.tipring.exchange.messages;

import java.time.Instant;

/**
 * What a sender is told of one part of a message.
 *
 * @param status TP-ST
 * @param label that of its {@link Ticket}
 * @param asked whether it answers a command
 */
public record Report(
        long message, int part, int reference, Instant submitted, int status, boolean asked, String label) {}
