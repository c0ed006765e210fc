package org.tipring.exchange.messages;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.tipring.core.Printable;
import org.tipring.exchange.store.Direct;
import org.tipring.exchange.store.Store;
import org.tipring.exchange.web.Json;
import org.tipring.sms.Address;
import org.tipring.sms.message.Party;
import org.tipring.sms.tpdu.Status;

/** The table of messages. Everything here runs inside the caller's transaction. */
record Rows(boolean postgres) {
    /** Finds a recipient's messages by the index {@code messages_queued}. */
    static final String IN_LANE = "state = 'queued' and filed = 1 and outlet = ? and recipient = ?";

    /** Ends an insertion into lanes. One that is held, or is waiting after a failure, keeps its time. */
    static final String UNLESS_OPEN = """
             on conflict (outlet, recipient)
            do update set due = excluded.due where lanes.node = '' and lanes.failures = 0 and excluded.due < lanes.due""";

    private static final String INSERT = """
            insert into messages (origin, outlet, sender, recipient, text, payload, tickets, replaces, once, report, state,
                status, submitted, not_before, expires, held_until, tariff, filed)
            values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 32, ?, ?, ?, 0, ?, ?)""";
    private static final int LONGEST_HISTORY = 8000;

    /** A row that is about to be added. */
    record Fresh(
            String origin,
            String outlet,
            Party from,
            Party to,
            Payload payload,
            List<Ticket> tickets,
            int replaces,
            boolean once,
            Optional<Report> report,
            State state,
            Instant notBefore,
            Instant expires) {}

    static String key(Party party) {
        return party.address()
                + (party.mailbox().isPresent()
                        ? "*" + party.mailbox().getAsInt()
                        : party.address().value().contains("*") ? "*" : "");
    }

    static Party party(String key) {
        int star = key.lastIndexOf('*');
        return star < 0
                ? Party.of(Address.of(key))
                : new Party(
                        Address.of(key.substring(0, star)),
                        key.endsWith("*") ? OptionalInt.empty() : OptionalInt.of(key.charAt(star + 1) - '0'));
    }

    /** SQLite has one writer, and needs no locks. */
    String locked() {
        return postgres ? " for update" : "";
    }

    String unlessLocked() {
        return postgres ? " for update skip locked" : "";
    }

    long insert(Handle sql, Fresh row, Optional<Tariff> tariff) {
        return insert(sql, row, tariff, true);
    }

    /** One that is not {@code filed} is left to {@link Filing}. */
    long insert(Handle sql, Fresh row, Optional<Tariff> tariff, boolean filed) {
        OptionalLong id = Direct.run(
                sql,
                postgres ? INSERT + " returning id" : INSERT,
                row.origin,
                row.outlet,
                key(row.from),
                key(row.to),
                row.payload.columns().text(),
                row.payload.encode(),
                Ticket.encode(row.tickets),
                row.replaces,
                row.once ? 1 : 0,
                row.report.map(Json::write).orElse(""),
                Json.word(row.state),
                System.currentTimeMillis(),
                row.notBefore.toEpochMilli(),
                row.expires.toEpochMilli(),
                tariff.map(Tariff::encode).orElse(""),
                filed ? 1 : 0);
        // SQLite makes a temporary table for each "returning", which takes as long as the insertion.
        return id.orElseGet(() -> Direct.run(sql, "select last_insert_rowid()").orElseThrow());
    }

    /** Makes sure that a recipient has a lane. */
    void openLane(Handle sql, String outlet, Party to, Instant due) {
        Direct.run(
                sql,
                "insert into lanes (outlet, recipient, due) values (?, ?, ?)" + UNLESS_OPEN,
                outlet,
                key(to),
                due.toEpochMilli());
    }

    List<Message> select(Handle sql, String condition, Object... values) {
        return sql.select("select * from messages where " + condition, values)
                .map((row, context) -> message(row))
                .list();
    }

    List<Centre.Depth> depths(Handle sql) {
        String filed =
                "select outlet, count(*) as queued from messages" + (postgres ? "" : " indexed by messages_queued")
                        + " where state = 'queued' and filed = 1 group by outlet";
        String unfiled =
                "select outlet, count(case when state = 'queued' then 1 end) from messages where filed = 0 group by outlet";
        return sql.select("select outlet, sum(queued) from (" + filed + " union all " + unfiled
                        + ") as parts where queued > 0 group by outlet order by outlet")
                .map((row, context) -> new Centre.Depth(row.getString(1), row.getLong(2)))
                .list();
    }

    Optional<Message> lock(Handle sql, long id) {
        return select(sql, "id = ?" + locked(), id).stream().findFirst();
    }

    void note(Handle sql, long id, String event) {
        sql.execute(
                "update messages set history = history || ? where id = ? and length(history) < " + LONGEST_HISTORY,
                System.currentTimeMillis() + " " + line(event),
                id);
    }

    void lose(Handle sql, Message message, List<String> losses) {
        losses.stream()
                .filter(loss -> !message.losses().contains(line(loss).strip()))
                .limit(20)
                .forEach(loss ->
                        sql.execute("update messages set losses = losses || ? where id = ?", line(loss), message.id()));
    }

    static String line(String text) {
        String escaped = Printable.escape(text);
        return escaped.substring(0, Math.min(300, escaped.length())) + "\n";
    }

    private static Message message(ResultSet row) throws SQLException {
        Instant submitted = Store.time(row, "submitted").orElseThrow();
        List<Message.Entry> history = Stream.concat(
                        Stream.of(new Message.Entry(submitted, "accepted")),
                        row.getString("history")
                                .lines()
                                .map(entry -> entry.split(" ", 2))
                                .map(entry ->
                                        new Message.Entry(Instant.ofEpochMilli(Long.parseLong(entry[0])), entry[1])))
                .toList();
        return new Message(
                row.getLong("id"),
                row.getString("origin"),
                row.getString("outlet"),
                party(row.getString("sender")),
                party(row.getString("recipient")),
                row.getString("text"),
                Payload.decode(row.getBytes("payload")),
                Ticket.decode(row.getString("tickets")),
                row.getInt("once") == 1,
                Optional.of(row.getString("report"))
                        .filter(json -> !json.isEmpty())
                        .map(json -> Json.read(json, Report.class)),
                State.valueOf(row.getString("state").toUpperCase(Locale.ROOT)),
                new Status(row.getInt("status")),
                row.getString("reason"),
                submitted,
                Store.time(row, "not_before").orElseThrow(),
                Store.time(row, "expires").orElseThrow(),
                Store.time(row, "finished"),
                Store.time(row, "held_until").orElseThrow(),
                row.getInt("attempts"),
                row.getInt("parts_done"),
                row.getString("losses").lines().toList(),
                history,
                Tariff.decode(row.getString("tariff")));
    }
}
