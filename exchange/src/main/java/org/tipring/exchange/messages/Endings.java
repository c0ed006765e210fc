package org.tipring.exchange.messages;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.tipring.exchange.web.Json;
import org.tipring.sms.Address;
import org.tipring.sms.message.Content;
import org.tipring.sms.message.Party;
import org.tipring.sms.tpdu.Status;

/** Ends messages, and queues what their senders are to be told, in the same transaction. */
record Endings(Rules rules, Rows rows, Consumer<Message> observer) {
    /** TP-MR has 256 values, so an older message cannot be named. */
    private static final int REFERENCES = 256;

    void finish(Handle sql, Message message, Status status, String reason) {
        State state = State.after(status);
        String why = Rows.line(reason).strip();
        if (sql.execute(
                        "update messages set state = ?, status = ?, reason = ?, finished = ?, held_until = 0, joins = null where id = ? and finished is null",
                        Json.word(state),
                        status.code(),
                        why,
                        System.currentTimeMillis(),
                        message.id())
                == 0) {
            return;
        }
        rows.note(sql, message.id(), Json.word(state) + (why.isEmpty() ? "" : ": " + why));
        sql.execute("delete from receipts where message = ?", message.id());
        sql.execute("delete from pieces where message = ?", message.id());
        Message ended = rows.lock(sql, message.id()).orElseThrow();
        // The inbox is where a message stays that has nowhere to go, which nobody should pay for.
        if (state == State.DELIVERED && !reason.equals(Rules.KEPT)) {
            ended.tariff().ifPresent(tariff -> Ledger.delivered(sql, ended, tariff));
        }
        boolean failed = state == State.FAILED || state == State.EXPIRED;
        List<Ticket> wanted = ended.tickets().stream()
                .filter(ticket -> ticket.reports() == Ticket.Reports.ALL
                        || (ticket.reports() == Ticket.Reports.FAILURE && status.outcome() != Status.Outcome.COMPLETED))
                .toList();
        wanted.forEach(ticket -> report(sql, ended, ticket, false));
        // A status report has no way to say what was left out, and a person who asked for none still needs to know.
        if (ended.origin().equals(Origin.PHONE)
                && ((failed && wanted.isEmpty())
                        || (!failed && ended.losses().stream().anyMatch(loss -> !loss.startsWith("its unity"))))) {
            send(sql, ended.origin(), ended.to(), ended.from(), describe(ended), Optional.empty());
        }
        sql.afterCommit(() -> observer.accept(ended));
    }

    /** Tells a sender how a message stands. */
    void report(Handle sql, Message message, Ticket ticket, boolean asked) {
        send(
                sql,
                message.origin(),
                message.to(),
                message.from(),
                describe(message),
                Optional.of(new Report(
                        message.id(),
                        ticket.part(),
                        ticket.reference(),
                        message.submitted(),
                        message.status().code(),
                        asked,
                        ticket.label())));
    }

    void reportUnknown(Handle sql, Party sender, Party recipient, int reference) {
        send(
                sql,
                Origin.PHONE,
                recipient,
                sender,
                "There is no such message.",
                Optional.of(new Report(0, 1, reference, Instant.now(), Statuses.NO_SUCH_MESSAGE.code(), true, "")));
    }

    /** Returns the latest message to which a telephone gave a reference. */
    Optional<Message> fromPhone(Handle sql, Party from, Party to, int reference) {
        return rows
                .select(sql, "origin = 'phone' and sender = ? order by id desc limit " + REFERENCES, Rows.key(from))
                .stream()
                .filter(message -> message.to().equals(to)
                        && message.tickets().stream().anyMatch(ticket -> ticket.reference() == reference))
                .findFirst();
    }

    private void send(Handle sql, String origin, Party from, Party to, String text, Optional<Report> report) {
        String outlet = rules.reportOutlets().get(origin);
        if (outlet != null) {
            Instant now = Instant.now();
            // A notice is the centre's own word, and must not pass for the recipient's.
            Party sender = report.isPresent() ? from : Party.of(Address.of(""));
            rows.insert(
                    sql,
                    new Rows.Fresh(
                            Origin.CENTRE,
                            outlet,
                            sender,
                            to,
                            Payload.of(Content.of(text)),
                            List.of(),
                            0,
                            false,
                            report,
                            State.QUEUED,
                            now,
                            now.plus(rules.validity())),
                    Optional.empty());
            rows.openLane(sql, outlet, to, now);
        }
    }

    private String describe(Message message) {
        String outcome = switch (message.state()) {
            case DELIVERED -> "was delivered";
            case SENT -> "was passed on";
            case ASSEMBLING, QUEUED, FORWARDED -> "is on its way";
            case CANCELLED, REPLACED -> "was " + Json.word(message.state());
            case EXPIRED, FAILED -> "was not delivered: " + message.reason();
        };
        String text = "Your message to " + rules.numbering().local(message.to()).address() + " " + outcome
                + (message.losses().isEmpty() ? "" : ", without " + String.join("; ", message.losses())) + ".";
        return text.substring(0, Math.min(text.length(), 600)).replaceAll("[^ -Z_a-z]", "?");
    }
}
