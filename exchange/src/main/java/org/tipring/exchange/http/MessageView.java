package org.tipring.exchange.http;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tipring.analyser.event.Attachment;
import org.tipring.analyser.sms.MessageFinding;
import org.tipring.exchange.messages.Message;
import org.tipring.exchange.messages.State;
import org.tipring.exchange.web.Json;
import org.tipring.sms.header.Concatenation;
import org.tipring.sms.message.Joined;
import org.tipring.sms.message.Party;
import org.tipring.sms.tpdu.Status;

/**
 * A message as the API and webhooks show it.
 *
 * @param data hex, if it is not text
 * @param files how many pictures, tunes and the like can be fetched
 * @param origin where it came in
 * @param route where it goes out
 * @param report what it tells of an earlier message, if it is a report
 */
public record MessageView(
        long id,
        String from,
        Optional<Integer> fromMailbox,
        String to,
        Optional<Integer> toMailbox,
        String text,
        Optional<String> data,
        String origin,
        String route,
        State state,
        String reason,
        Instant submitted,
        Instant sendAt,
        Instant expires,
        Optional<Instant> finished,
        int attempts,
        int files,
        List<String> losses,
        List<Message.Entry> history,
        Optional<About> report) {
    /** The message that a report is about, and its end. */
    public record About(long message, int status, String outcome) {}

    public static MessageView of(Message message) {
        Optional<String> data = Optional.of(message.payload())
                .filter(payload -> payload.segments().get(0).text().isEmpty())
                .map(payload -> payload.segments().stream()
                        .map(segment -> segment.body().toHex())
                        .collect(Collectors.joining()));
        return new MessageView(
                message.id(),
                message.from().address().toString(),
                mailbox(message.from()),
                message.to().address().toString(),
                mailbox(message.to()),
                message.text(),
                data,
                message.origin(),
                message.outlet(),
                message.state(),
                message.reason(),
                message.submitted(),
                message.notBefore(),
                message.expires(),
                message.finished(),
                message.attempts(),
                attachments(message).size(),
                message.losses(),
                message.history(),
                message.report()
                        .map(report -> new About(
                                report.message(),
                                report.status(),
                                Json.word(State.after(new Status(report.status()))))));
    }

    static List<Attachment> attachments(Message message) {
        boolean plain = message.payload().segments().stream()
                .allMatch(segment -> segment.text().isPresent()
                        && segment.header().stream().allMatch(Concatenation.class::isInstance));
        return plain
                ? List.of()
                : new MessageFinding(new Joined(message.toShortMessage(message.from(), ZoneOffset.UTC), 1, List.of()))
                        .attachments();
    }

    private static Optional<Integer> mailbox(Party party) {
        return party.mailbox().stream().boxed().findFirst();
    }
}
