package org.tipring.exchange.messages;

import java.time.Instant;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.tipring.exchange.web.Json;
import org.tipring.sms.message.Content;
import org.tipring.sms.message.Party;
import org.tipring.sms.tpdu.Command;
import org.tipring.sms.tpdu.Flag;

/** What senders can do to their messages. One that an outlet has in hand is beyond recall. */
record Commands(Rules rules, Rows rows, Endings endings) {
    /** Obeys an SMS-COMMAND (TS 23.040 clause 9.2.3.19). */
    boolean obey(Handle sql, Party from, Command command) {
        Party named = rules.numbering().normalise(Party.of(command.destination()));
        Party to = new Router(rules, offer -> Optional.empty())
                .route(
                        sql,
                        new Offer(
                                new Origin(Origin.PHONE, "", true),
                                from,
                                named,
                                Payload.of(Content.of("")),
                                0,
                                Ticket.Reports.NONE,
                                Terms.USUAL))
                .to();
        Optional<Message> found = endings.fromPhone(sql, from, to, command.messageNumber())
                .flatMap(message -> rows.lock(sql, message.id()));
        boolean answered = command.type() == Command.ENQUIRE || command.flags().contains(Flag.STATUS_REPORT_REQUESTED);
        if (found.isEmpty() && answered) {
            endings.reportUnknown(
                    sql, from, to, command.type() == Command.ENQUIRE ? command.messageNumber() : command.reference());
            return true;
        }
        Message message = found.orElseThrow(Commands::noSuchMessage);
        if (command.type() == Command.DELETE) {
            cancel(sql, message, "deleted by its sender");
        } else if (command.type() != Command.ENQUIRE) {
            Ticket.Reports reports = command.type() == Command.ENABLE_REPORT ? Ticket.Reports.ALL : Ticket.Reports.NONE;
            if (message.finished().isPresent()) {
                throw tooLate(message);
            }
            sql.execute(
                    "update messages set tickets = ? where id = ?",
                    Ticket.encode(message.tickets().stream()
                            .map(ticket -> ticket.reference() == command.messageNumber()
                                    ? new Ticket(ticket.part(), ticket.reference(), reports, ticket.label())
                                    : ticket)
                            .toList()),
                    message.id());
        }
        if (answered) {
            // An enquiry's report quotes the message's reference, and any other the command's (clause 9.2.2.3).
            endings.report(
                    sql,
                    rows.lock(sql, message.id()).orElseThrow(),
                    new Ticket(
                            1,
                            command.type() == Command.ENQUIRE ? command.messageNumber() : command.reference(),
                            Ticket.Reports.ALL,
                            ""),
                    true);
        }
        return true;
    }

    /** Takes an origin to which the message must belong; the operator gives none. */
    Message cancel(Handle sql, long id, Optional<String> origin) {
        cancel(sql, owned(sql, id, origin), origin.isPresent() ? "deleted by its sender" : "cancelled through the API");
        return rows.lock(sql, id).orElseThrow();
    }

    boolean replace(Handle sql, long id, String origin, Payload payload, Terms terms) {
        Message message = owned(sql, id, Optional.of(origin));
        if (message.state() != State.QUEUED || !message.isWaiting(Instant.now()) || message.partsDone() > 0) {
            throw tooLate(message);
        }
        Instant notBefore = terms.notBefore().orElse(message.notBefore());
        sql.execute(
                "update messages set payload = ?, text = ?, not_before = ?, expires = ? where id = ?",
                payload.encode(),
                payload.columns().text(),
                notBefore.toEpochMilli(),
                terms.expires().orElse(message.expires()).toEpochMilli(),
                id);
        rows.note(sql, id, "its sender changed it");
        rows.openLane(sql, message.outlet(), message.to(), notBefore);
        return true;
    }

    static Refusal noSuchMessage() {
        return new Refusal(Refusal.Reason.NO_SUCH_MESSAGE, "there is no such message");
    }

    private void cancel(Handle sql, Message message, String reason) {
        if (!message.isWaiting(Instant.now())) {
            throw tooLate(message);
        }
        endings.finish(sql, message, Statuses.DELETED, reason);
    }

    private Message owned(Handle sql, long id, Optional<String> origin) {
        return rows.lock(sql, id)
                .filter(message -> origin.map(message.origin()::equals).orElse(true))
                .orElseThrow(Commands::noSuchMessage);
    }

    private static Refusal tooLate(Message message) {
        return new Refusal(
                Refusal.Reason.TOO_LATE,
                "it is too late: the message is "
                        + (message.state() == State.QUEUED ? "being delivered" : Json.word(message.state())));
    }
}
