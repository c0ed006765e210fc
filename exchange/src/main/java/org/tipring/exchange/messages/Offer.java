package org.tipring.exchange.messages;

import java.util.Optional;
import org.tipring.sms.header.Concatenation;
import org.tipring.sms.message.Party;

/**
 * A message, or one part of a long one, as a sender offers it.
 *
 * @param from with an empty address if the sender is unknown
 * @param reference the sender's own number for it
 * @param label for its {@link Ticket}
 */
public record Offer(
        Origin origin,
        Party from,
        Party to,
        Payload payload,
        int reference,
        Ticket.Reports reports,
        Terms terms,
        String label,
        Optional<Tariff> tariff) {
    /** Makes one that is free, and has no label. */
    public Offer(
            Origin origin, Party from, Party to, Payload payload, int reference, Ticket.Reports reports, Terms terms) {
        this(origin, from, to, payload, reference, reports, terms, "", Optional.empty());
    }

    /** Returns the same offer with a label for its ticket. */
    public Offer withLabel(String newLabel) {
        return new Offer(origin, from, to, payload, reference, reports, terms, newLabel, tariff);
    }

    Ticket ticket() {
        return new Ticket(payload.part().map(Concatenation::index).orElse(1), reference, reports, label);
    }

    /** Returns 1 to 7 for a replace type, 8 for SMPP's flag, or 0. */
    int replaceKind() {
        return terms.replaces() && payload.protocol().replaceType() == 0
                ? 8
                : payload.protocol().replaceType();
    }
}
