package org.tipring.exchange.messages;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.tipring.sms.message.Party;

/** Leases on lanes. With PostgreSQL, exchanges pass over each other's rows and never wait for them. */
record Lanes(Rules rules, Rows rows, Endings endings, Receipts receipts, String node) {
    /**
     * A lane that this exchange holds.
     *
     * @param messages those that are due, oldest first
     */
    record Lease(String outlet, String recipient, int failures, List<Message> messages) {}

    boolean hasWork(Handle sql, String outlet) {
        return Filing.isBehind(sql, outlet)
                || sql.select(
                                "select 1 from lanes where outlet = ? and due <= ? limit 1",
                                outlet,
                                System.currentTimeMillis())
                        .mapTo(Integer.class)
                        .findOne()
                        .isPresent();
    }

    List<Lease> claim(Handle sql, String outlet, int most, int batch) {
        return take(sql, outlet, batch, "due <= ? order by due limit ?", System.currentTimeMillis(), most);
    }

    /** Claims one recipient's lane whenever it is due, as when a telephone has called to collect. */
    List<Lease> claim(Handle sql, String outlet, Party to, int batch) {
        return take(
                sql,
                outlet,
                batch,
                "recipient = ? and (node = '' or due <= ?)",
                Rows.key(to),
                System.currentTimeMillis());
    }

    boolean renew(Handle sql, Collection<Lease> leases) {
        for (Lease lease : leases) {
            if (sql.execute(
                            "update lanes set due = ? where outlet = ? and recipient = ? and node = ?",
                            leaseEnd(),
                            lease.outlet(),
                            lease.recipient(),
                            node)
                    > 0) {
                hold(sql, lease, leaseEnd());
            }
        }
        return true;
    }

    boolean settle(Handle sql, Message message, Outcome outcome) {
        sql.execute("update messages set attempts = attempts + 1 where id = ?", message.id());
        if (outcome instanceof Outcome.Final end) {
            rows.lose(sql, message, end.losses());
            endings.finish(sql, message, end.status(), end.reason());
        } else if (outcome instanceof Outcome.Forwarded forwarded) {
            rows.lose(sql, message, forwarded.losses());
            sql.execute(
                    "update messages set state = 'forwarded', reason = '', held_until = 0 where id = ? and state = 'queued'",
                    message.id());
            rows.note(sql, message.id(), "forwarded to " + message.outlet());
            rows.lock(sql, message.id()).ifPresent(stored -> receipts.conclude(sql, stored));
        } else if (outcome instanceof Outcome.Later later
                && message.once()
                && later.pause().isEmpty()) {
            endings.finish(sql, message, Statuses.givenUp(later.status()), later.reason());
        } else if (outcome instanceof Outcome.Later later) {
            sql.execute(
                    "update messages set status = ?, reason = ?, parts_done = ? where id = ? and finished is null",
                    later.status().code(),
                    Rows.line(later.reason()).strip(),
                    later.partsDone(),
                    message.id());
            rows.note(sql, message.id(), later.reason());
        }
        return true;
    }

    /** Gives a lane back, to be tried again after a while; or deletes it if it is empty. */
    boolean release(Handle sql, Lease lease, int failures, Duration wait) {
        long now = System.currentTimeMillis();
        // This locks the lane first, so that a message that is being added either is seen below or opens it anew.
        if (sql.execute(
                        "update lanes set node = '', failures = ?, due = ? where outlet = ? and recipient = ? and node = ?",
                        failures,
                        now + wait.toMillis(),
                        lease.outlet(),
                        lease.recipient(),
                        node)
                == 0) {
            return false;
        }
        hold(sql, lease, 0);
        String queued = " from messages where " + Rows.IN_LANE;
        if (sql.select(
                        "select 1" + queued + " and not_before <= ? and expires > ? limit 1",
                        lease.outlet(),
                        lease.recipient(),
                        now,
                        now)
                .mapTo(Integer.class)
                .findOne()
                .isEmpty()) {
            long next = sql.select(
                            "select coalesce(min(not_before), 0)" + queued + " and expires > ?",
                            lease.outlet(),
                            lease.recipient(),
                            now)
                    .mapTo(Long.class)
                    .one();
            if (next == 0) {
                sql.execute("delete from lanes where outlet = ? and recipient = ?", lease.outlet(), lease.recipient());
            } else {
                sql.execute(
                        "update lanes set failures = 0, due = ? where outlet = ? and recipient = ?",
                        next,
                        lease.outlet(),
                        lease.recipient());
            }
        }
        return true;
    }

    /** Makes a telephone's lanes due at once, for all its mailboxes (the alert of TS 23.040 clause 3.2.8). */
    boolean wake(Handle sql, String outlet, String number) {
        return sql.execute(
                        "update lanes set due = ?, failures = 0 where outlet = ? and node = '' and failures > 0 and (recipient = ? or recipient between ? and ?)",
                        System.currentTimeMillis(),
                        outlet,
                        number,
                        number + "*0",
                        number + "*9")
                > 0;
    }

    /** Frees what this exchange held when it last stopped, without waiting for the leases to lapse. */
    int recover(Handle sql) {
        sql.execute(
                "update messages set held_until = 0 where state = 'queued' and filed = 1 and held_until > 0 and (outlet, recipient) in (select outlet, recipient from lanes where node = ? and node <> '')",
                node);
        return sql.execute("update lanes set node = '', due = 0 where node = ? and node <> ''", node);
    }

    private List<Lease> take(Handle sql, String outlet, int batch, String condition, Object first, Object second) {
        Filing.file(sql, outlet);
        List<Lease> leases = new ArrayList<>();
        for (Lease lane : sql.select(
                        "select recipient, failures from lanes where outlet = ? and " + condition + rows.unlessLocked(),
                        outlet,
                        first,
                        second)
                .map((row, context) -> new Lease(outlet, row.getString(1), row.getInt(2), List.of()))
                .list()) {
            sql.execute(
                    "update lanes set node = ?, due = ? where outlet = ? and recipient = ?",
                    node,
                    leaseEnd(),
                    outlet,
                    lane.recipient());
            long now = System.currentTimeMillis();
            Lease lease = new Lease(
                    outlet,
                    lane.recipient(),
                    lane.failures(),
                    rows.select(
                            sql,
                            Rows.IN_LANE + " and not_before <= ? and expires > ? order by id limit ?" + rows.locked(),
                            outlet,
                            lane.recipient(),
                            now,
                            now,
                            batch));
            hold(sql, lease, leaseEnd());
            leases.add(lease);
        }
        return leases;
    }

    private void hold(Handle sql, Lease lease, long until) {
        lease.messages()
                .forEach(message -> sql.execute(
                        "update messages set held_until = ? where id = ? and finished is null", until, message.id()));
    }

    private long leaseEnd() {
        return System.currentTimeMillis() + rules.lease().toMillis();
    }
}
