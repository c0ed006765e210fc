package org.tipring.exchange.calls;

import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jdbi.v3.core.argument.Argument;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tipring.exchange.store.Store;
import org.tipring.exchange.web.Json;
import org.tipring.transport.Caller;
import org.tipring.transport.Release;
import org.tipring.transport.Stages;

/** The table of calls. A call is never failed because its record could not be written. */
public final class CallLog {
    private static final Logger LOG = LoggerFactory.getLogger(CallLog.class);
    private static final String COLUMNS =
            "id, direction, bearer, remote, number, name, withheld, dialled, account, service, started, answered, ended, cause, reason, lost_ms, recorded";
    private static final int SWEEP = 5000;

    private final Store store;
    private final String node;

    /** Closes the records that this exchange left open when it was last stopped without warning. */
    public CallLog(Store store, String node) throws IOException {
        this.store = store;
        this.node = node;
        Store.await(store.write(sql -> sql.execute(
                "update calls set ended = coalesce(answered, started), cause = 'fault', reason = 'the exchange stopped' where ended is null and node = ?",
                node)));
    }

    /** Returns the newest calls that are older than the one named, or than none if that is empty. */
    public CompletableFuture<List<CallRecord>> list(String before, boolean liveOnly, int limit) {
        return store.read(sql -> sql.createQuery("select " + COLUMNS + " from calls where id < :before"
                        + (liveOnly ? " and ended is null" : "") + " order by id desc limit :limit")
                .bind("before", before.isEmpty() ? "~" : Store.text(before))
                .bind("limit", limit)
                .map((row, context) -> record(row))
                .list());
    }

    public CompletableFuture<Optional<CallRecord>> find(String id) {
        return store.read(sql -> sql.select("select " + COLUMNS + " from calls where id = ?", Store.text(id))
                .map((row, context) -> record(row))
                .findOne());
    }

    /** Returns the notes and the analyser's events, a JSON object a line. */
    CompletableFuture<String> timeline(String id) {
        return store.read(sql -> sql.select("select notes || events from calls where id = ?", id)
                .mapTo(String.class)
                .findOne()
                .orElse(""));
    }

    void save(CallRecord call, String notes) {
        write(
                call.id(),
                sql -> sql.execute(
                        "insert into calls (node, notes, " + COLUMNS + ") values (?, ?" + ", ?".repeat(17) + ")" + """
                 on conflict (id) do update set number = excluded.number, name = excluded.name, withheld = excluded.withheld,
                 service = excluded.service, answered = excluded.answered, ended = excluded.ended, cause = excluded.cause,
                 reason = excluded.reason, lost_ms = excluded.lost_ms, notes = excluded.notes
                """,
                        node,
                        notes,
                        call.id(),
                        Json.word(call.direction()),
                        call.bearer(),
                        call.remote(),
                        call.caller().number(),
                        call.caller().name(),
                        call.caller().withheld() ? 1 : 0,
                        call.dialled(),
                        call.account().orElse(""),
                        call.service(),
                        call.started().toEpochMilli(),
                        millis(call.answered()),
                        millis(call.ended()),
                        call.cause().map(Json::word).orElse(""),
                        Store.text(call.reason()),
                        call.lostMs(),
                        0));
    }

    void setEvents(String id, String events) {
        write(id, sql -> sql.execute("update calls set events = ? where id = ?", events, id));
    }

    void setRecorded(String id, boolean recorded) {
        write(id, sql -> sql.execute("update calls set recorded = ? where id = ?", recorded ? 1 : 0, id));
    }

    /** Deletes old records, a few at a time so that other writes get their turn. */
    void forget(Instant before) throws IOException {
        for (int deleted = SWEEP; deleted == SWEEP; ) {
            deleted = Store.await(store.write(sql -> sql.execute(
                    "delete from calls where id in (select id from calls where ended < ? limit ?)",
                    before.toEpochMilli(),
                    SWEEP)));
        }
    }

    private void write(String id, Store.Work<Integer> work) {
        Stages.whenDone(
                store.write(work),
                rows -> {},
                failure -> LOG.warn("call {}: its record was not saved: {}", id, Stages.explain(failure)));
    }

    private static Argument millis(Optional<Instant> time) {
        return (position, statement, context) ->
                statement.setObject(position, time.map(Instant::toEpochMilli).orElse(null), java.sql.Types.BIGINT);
    }

    private static CallRecord record(ResultSet row) throws SQLException {
        return new CallRecord(
                row.getString("id"),
                Json.constant(CallRecord.Direction.class, row.getString("direction")),
                row.getString("bearer"),
                row.getString("remote"),
                new Caller(row.getString("number"), row.getString("name"), row.getInt("withheld") == 1),
                row.getString("dialled"),
                Optional.of(row.getString("account")).filter(name -> !name.isEmpty()),
                row.getString("service"),
                Store.time(row, "started").orElseThrow(),
                Store.time(row, "answered"),
                Store.time(row, "ended"),
                Optional.of(row.getString("cause"))
                        .filter(word -> !word.isEmpty())
                        .map(word -> Json.constant(Release.Cause.class, word)),
                row.getString("reason"),
                row.getLong("lost_ms"),
                row.getInt("recorded") == 1);
    }
}
