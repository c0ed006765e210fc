package org.tipring.exchange.messages;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.tipring.sms.message.Options;
import org.tipring.sms.message.Party;
import org.tipring.sms.message.ShortMessage;
import org.tipring.sms.tpdu.Status;
import org.tipring.sms.tpdu.Validity;

/**
 * A message as it is stored.
 *
 * @param report what it tells, if it is a report on its way to a sender
 * @param partsDone how many of its parts an earlier attempt got through
 * @param losses what could not be carried, in words
 */
public record Message(
        long id,
        String origin,
        String outlet,
        Party from,
        Party to,
        String text,
        Payload payload,
        List<Ticket> tickets,
        boolean once,
        Optional<Report> report,
        State state,
        Status status,
        String reason,
        Instant submitted,
        Instant notBefore,
        Instant expires,
        Optional<Instant> finished,
        Instant heldUntil,
        int attempts,
        int partsDone,
        List<String> losses,
        List<Entry> history,
        Optional<Tariff> tariff) {
    /** One line of its history. */
    public record Entry(Instant time, String event) {}

    /** Returns it as the line protocols take it, with the sender's number as the recipient would dial it. */
    public ShortMessage toShortMessage(Party sender, ZoneId zone) {
        OptionalInt messageClass = payload.segments().get(0).coding().messageClass();
        return new ShortMessage(
                Optional.of(sender).filter(known -> !known.address().value().isEmpty()),
                Optional.of(to),
                payload.content(),
                Optional.of(submitted.atZone(zone).toOffsetDateTime()),
                new Options(0, false, Validity.NONE, payload.protocol().replaceType(), messageClass));
    }

    boolean isWaiting(Instant now) {
        return state == State.ASSEMBLING || (state == State.QUEUED && !heldUntil.isAfter(now));
    }
}
