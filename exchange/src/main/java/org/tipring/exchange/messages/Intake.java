package org.tipring.exchange.messages;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.tipring.sms.header.Concatenation;
import org.tipring.sms.tpdu.Status;
import org.tipring.sms.tpdu.UserData;

/** Takes offers in: refuses repeats, joins the parts of long messages, and queues what is whole. */
record Intake(Rules rules, Rows rows, Endings endings, Directory directory) {
    /** A telephone that missed our acknowledgement tries again within minutes. */
    private static final Duration REPEATS_WITHIN = Duration.ofHours(1);

    Accepted accept(Handle sql, Offer offer) {
        return once(sql, offer, () -> add(sql, offer));
    }

    /** Stores a message that is to go nowhere, for the sake of its report and its charge. */
    Accepted record(Handle sql, Offer offer, Status status, String reason) {
        return once(sql, offer, () -> {
            long id = rows.insert(
                    sql, fresh(offer, new Router.Route(Origin.CENTRE, offer.to()), State.QUEUED), offer.tariff());
            endings.finish(sql, rows.lock(sql, id).orElseThrow(), status, reason);
            return new Accepted(id, 1, true);
        });
    }

    private static Accepted once(Handle sql, Offer offer, Supplier<Accepted> taker) {
        return Tokens.earlier(sql, offer).orElseGet(() -> {
            Accepted accepted = taker.get();
            Tokens.keep(sql, offer, accepted);
            return accepted;
        });
    }

    private Accepted add(Handle sql, Offer offer) {
        Router.Route route = new Router(rules, directory).route(sql, offer);
        if (offer.terms().rejectRepeat() && isRepeat(sql, offer, route)) {
            throw new Refusal(Refusal.Reason.DUPLICATE, "that message has been accepted already");
        }
        Optional<Concatenation> part = offer.payload().part();
        if (part.isPresent()) {
            return addPart(sql, offer, route, part.get());
        }
        Rows.Fresh row = fresh(offer, route, State.QUEUED);
        boolean later = !rows.postgres() && row.replaces() == 0 && !row.outlet().equals(Rules.INBOX);
        long id = rows.insert(sql, row, offer.tariff(), !later);
        if (!later) {
            queue(sql, id, row);
        }
        return new Accepted(id, 1, true);
    }

    /** Queues a long message with the parts that it has. */
    void assemble(Handle sql, Message message, String joins) {
        List<UserData> segments = sql
                .select("select payload from pieces where message = ? order by position", message.id())
                .map((row, context) -> Payload.decode(row.getBytes(1)))
                .stream()
                .flatMap(piece -> piece.segments().stream())
                .toList();
        Payload whole = Payload.joining(segments, message.payload().protocol());
        int total = Integer.parseInt(joins.substring(joins.lastIndexOf(' ') + 1));
        if (message.tickets().size() < total) {
            rows.lose(
                    sql,
                    message,
                    List.of((total - message.tickets().size()) + " of its " + total + " parts, which never came"));
        }
        sql.execute("delete from pieces where message = ?", message.id());
        sql.execute(
                "update messages set payload = ?, text = ?, state = 'queued', joins = null, held_until = 0 where id = ?",
                whole.encode(),
                whole.columns().text(),
                message.id());
        int replaces = sql.select("select replaces from messages where id = ?", message.id())
                .mapTo(Integer.class)
                .one();
        queue(
                sql,
                message.id(),
                new Rows.Fresh(
                        message.origin(),
                        message.outlet(),
                        message.from(),
                        message.to(),
                        whole,
                        message.tickets(),
                        replaces,
                        message.once(),
                        Optional.empty(),
                        State.QUEUED,
                        message.notBefore(),
                        message.expires()));
    }

    private Accepted addPart(Handle sql, Offer offer, Router.Route route, Concatenation part) {
        String joins = String.join(
                " ",
                offer.origin().name(),
                Rows.key(offer.from()),
                Rows.key(route.to()),
                "" + part.reference(),
                "" + part.total());
        Optional<Message> begun =
                rows.select(sql, "joins = ?" + rows.locked(), joins).stream().findFirst();
        if (begun.isPresent() && begun.get().tickets().stream().anyMatch(ticket -> ticket.part() == part.index())) {
            byte[] held = sql.select(
                            "select payload from pieces where message = ? and position = ?",
                            begun.get().id(),
                            part.index())
                    .mapTo(byte[].class)
                    .one();
            if (Arrays.equals(held, offer.payload().encode())) {
                return new Accepted(begun.get().id(), part.index(), false);
            }
            // The reference has come round again for another message.
            assemble(sql, begun.get(), joins);
            begun = Optional.empty();
        }
        long id = begun.isPresent()
                ? begun.get().id()
                : rows.insert(sql, fresh(offer, route, State.ASSEMBLING), offer.tariff());
        List<Ticket> tickets = Stream.concat(
                        begun.stream().flatMap(message -> message.tickets().stream()), Stream.of(offer.ticket()))
                .toList();
        sql.execute(
                "insert into pieces (message, position, payload) values (?, ?, ?)",
                id,
                part.index(),
                offer.payload().encode());
        sql.execute(
                "update messages set joins = ?, tickets = ?, held_until = ? where id = ?",
                joins,
                Ticket.encode(tickets),
                Instant.now().plus(rules.assembly()).toEpochMilli(),
                id);
        if (tickets.size() == part.total()) {
            assemble(sql, rows.lock(sql, id).orElseThrow(), joins);
        }
        return new Accepted(id, part.index(), true);
    }

    private void queue(Handle sql, long id, Rows.Fresh row) {
        if (row.replaces() != 0) {
            Filing.file(sql, row.outlet());
            rows.select(
                            sql,
                            Rows.IN_LANE
                                    + " and sender = ? and origin = ? and replaces = ? and id < ? and held_until < ?"
                                    + rows.locked(),
                            row.outlet(),
                            Rows.key(row.to()),
                            Rows.key(row.from()),
                            row.origin(),
                            row.replaces(),
                            id,
                            System.currentTimeMillis())
                    .forEach(old -> endings.finish(sql, old, Statuses.REPLACED, "replaced by message " + id));
        }
        if (row.outlet().equals(Rules.INBOX) && !row.notBefore().isAfter(Instant.now())) {
            endings.finish(sql, rows.lock(sql, id).orElseThrow(), Status.DELIVERED, Rules.KEPT);
        } else {
            rows.openLane(sql, row.outlet(), row.to(), row.notBefore());
        }
    }

    /** The text must be the same too, since Asterisk sets TP-RD to mean something else (TS 23.040 clause 9.2.3.25). */
    private boolean isRepeat(Handle sql, Offer offer, Router.Route route) {
        return endings.fromPhone(sql, offer.from(), route.to(), offer.reference())
                .filter(held -> held.state() != State.ASSEMBLING)
                .filter(held -> held.finished().isEmpty()
                        || held.submitted().plus(REPEATS_WITHIN).isAfter(Instant.now()))
                .filter(held ->
                        held.payload().segments().containsAll(offer.payload().segments()))
                .isPresent();
    }

    private Rows.Fresh fresh(Offer offer, Router.Route route, State state) {
        Instant notBefore = offer.terms().notBefore().orElseGet(Instant::now);
        Instant expires = offer.terms()
                .expires()
                .orElse(Collections.max(List.of(notBefore, Instant.now())).plus(rules.validity()));
        if (expires.isBefore(notBefore)) {
            throw new Refusal(Refusal.Reason.BAD_TIME, "it would expire before it could be delivered");
        }
        return new Rows.Fresh(
                offer.origin().name(),
                route.outlet(),
                offer.from(),
                route.to(),
                offer.payload(),
                List.of(offer.ticket()),
                offer.replaceKind(),
                offer.terms().once(),
                Optional.empty(),
                state,
                notBefore,
                expires);
    }
}
