package org.tipring.exchange.messages;

import java.time.Duration;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.tipring.sms.tpdu.Status;

/** Does what only the passing of time brings about, a few rows at a time. */
record Sweeper(Rules rules, Rows rows, Intake intake, Endings endings) {
    private static final int BATCH = 200;
    /** A provider's own receipt for an expired message comes a little after the time. */
    private static final Duration GRACE = Duration.ofHours(1);

    /** Tells whether there may be more to do at once. */
    boolean sweep(Handle sql) {
        Filing.fileIfMany(sql);
        long now = System.currentTimeMillis();
        String some = " limit " + BATCH + rows.unlessLocked();
        List<Message> incomplete = rows.select(sql, "state = 'assembling' and held_until <= ?" + some, now);
        incomplete.forEach(message -> intake.assemble(
                sql,
                message,
                sql.select("select joins from messages where id = ?", message.id())
                        .mapTo(String.class)
                        .one()));
        // Comparing state in this way keeps the planner on the index of expiry.
        List<Message> expired = rows.select(
                sql,
                "finished is null and expires <= ? and held_until <= ? and (state <> 'forwarded' or expires <= ?) order by expires"
                        + some,
                now,
                now,
                now - GRACE.toMillis());
        for (Message message : expired) {
            boolean forwarded = message.state() == State.FORWARDED;
            endings.finish(
                    sql,
                    message,
                    forwarded ? Statuses.UNCONFIRMED : Status.EXPIRED,
                    forwarded
                            ? "no receipt came"
                            : "it expired" + (message.reason().isEmpty() ? "" : " (" + message.reason() + ")"));
        }
        sql.execute("delete from receipts where message is null and time < ?", now - GRACE.toMillis());
        List<Long> old = sql.select(
                        "select id from messages where finished < ?" + some,
                        now - rules.keep().toMillis())
                .mapTo(Long.class)
                .list();
        for (long id : old) {
            sql.execute("delete from tokens where message = ?", id);
            sql.execute("delete from messages where id = ?", id);
        }
        return Math.max(old.size(), Math.max(incomplete.size(), expired.size())) == BATCH;
    }
}
