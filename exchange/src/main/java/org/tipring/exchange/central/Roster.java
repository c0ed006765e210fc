package org.tipring.exchange.central;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.tipring.exchange.store.Store;
import org.tipring.telemetry.plq.StationStatus;
import org.tipring.telemetry.plq.central.CentralEvent;

/** Which station is to be called when, and by which exchange. */
final class Roster {
    /** It is renewed while a call lasts, so it is only how long a dead exchange keeps a station from the others. */
    static final Duration LEASE = Duration.ofSeconds(60);

    /**
     * What is known of a station.
     *
     * @param clockError how far its clock was ahead at the last call, in seconds, give or take a minute
     * @param polled when the last call that succeeded ended
     * @param problem why the last call failed; empty if it did not
     */
    record Entry(
            String name,
            String code,
            StationStatus status,
            long clockError,
            Optional<Instant> polled,
            String problem,
            Instant due,
            boolean calling) {}

    private Roster() {}

    /** Enters a station, which is called at once if it is new. A schedule that has been changed takes effect now. */
    static void enrol(Handle sql, Station station, String node) {
        Instant next = station.schedule().next(Instant.now());
        sql.execute(
                "insert into stations (id, due) values (?, ?) on conflict do nothing",
                station.id(),
                next.equals(Schedule.NEVER) ? next.toEpochMilli() : 0);
        sql.execute(
                "update stations set due = ? where id = ? and due > ?",
                next.toEpochMilli(),
                station.id(),
                next.toEpochMilli());
        sql.execute(
                "update stations set holder = '', held_until = 0, due = 0 where id = ? and holder = ?",
                station.id(),
                node);
    }

    /** Returns the stations that are due, and those whose caller has died. */
    static List<String> due(Handle sql) {
        long now = System.currentTimeMillis();
        return sql.select(
                        "select id from stations where held_until < ? and (due <= ? or holder <> '') order by due",
                        now,
                        now)
                .mapTo(String.class)
                .list();
    }

    /** Takes a station if it is still due. Until it is released, a time in {@code due} is a new wish to have it called. */
    static boolean claim(Handle sql, String id, String node) {
        long now = System.currentTimeMillis();
        return sql.execute(
                        "update stations set holder = ?, held_until = ?, due = ? where id = ? and held_until < ? and (due <= ? or holder <> '')",
                        node,
                        now + LEASE.toMillis(),
                        Schedule.NEVER.toEpochMilli(),
                        id,
                        now,
                        now)
                > 0;
    }

    static int renew(Handle sql, String id, String node) {
        return sql.execute(
                "update stations set held_until = ? where id = ? and holder = ?",
                System.currentTimeMillis() + LEASE.toMillis(),
                id,
                node);
    }

    static int callSoon(Handle sql, String id) {
        long now = System.currentTimeMillis();
        return sql.execute("update stations set due = ? where id = ? and due > ?", now, id, now);
    }

    static int describe(Handle sql, Station station, CentralEvent.Described described) {
        Readings.describe(sql, station, described.gauges());
        return sql.execute(
                "update stations set name = ?, code = ?, clock_error = ? where id = ?",
                Store.text(described.name()),
                Store.text(described.code()),
                60
                        * Duration.between(
                                        Instant.now().truncatedTo(ChronoUnit.MINUTES),
                                        station.instant(described.clock()))
                                .toMinutes(),
                station.id());
    }

    static int setStatus(Handle sql, String id, StationStatus status) {
        return sql.execute("update stations set status = ? where id = ?", status.bits(), id);
    }

    /** Records how a call ended, and when the next is due. {@code problem} is empty if it succeeded. */
    static int release(Handle sql, Station station, String node, String problem) {
        Instant now = Instant.now();
        int failures = problem.isEmpty()
                ? 0
                : 1
                        + sql.select("select failures from stations where id = ?", station.id())
                                .mapTo(Integer.class)
                                .one();
        long next = (failures == 0
                        ? station.schedule().next(now)
                        : station.schedule().afterFailure(now, failures))
                .toEpochMilli();
        if (failures == 0) {
            sql.execute("update stations set polled = ? where id = ?", now.toEpochMilli(), station.id());
        }
        return sql.execute("""
                update stations set holder = '', held_until = 0, problem = ?, failures = ?,
                due = case when due < ? then due else ? end where id = ? and holder = ?""", Store.text(problem), failures, next, next, station.id(), node);
    }

    static Entry find(Handle sql, Station station) {
        return sql.select("select * from stations where id = ?", station.id())
                .map((row, context) -> new Entry(
                        row.getString("name"),
                        station.code().orElse(row.getString("code")),
                        new StationStatus(row.getInt("status")),
                        row.getLong("clock_error"),
                        Store.time(row, "polled"),
                        row.getString("problem"),
                        Store.time(row, "due").orElseThrow(),
                        row.getLong("held_until") > System.currentTimeMillis()))
                .one();
    }
}
