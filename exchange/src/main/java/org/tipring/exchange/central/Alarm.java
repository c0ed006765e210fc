package org.tipring.exchange.central;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.tipring.exchange.store.Store;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.central.CentralEvent;

/**
 * An alarm that a station has delivered.
 *
 * @param time when it arose, by the station's clock
 * @param channel empty if it is about the station's status
 * @param acknowledged when somebody acknowledged it here
 * @param confirmed when the station was told so
 */
record Alarm(
        long id,
        String station,
        Instant time,
        String channel,
        String text,
        Instant received,
        Optional<Instant> acknowledged,
        Optional<Instant> confirmed) {

    /** Takes the end of a query: a condition, and perhaps an order and a limit. */
    static List<Alarm> select(Handle sql, String where, Object... values) {
        return sql.select("select * from alarms where " + where, values)
                .map((row, context) -> new Alarm(
                        row.getLong("id"),
                        row.getString("station"),
                        Store.time(row, "time").orElseThrow(),
                        row.getString("channel"),
                        row.getString("text"),
                        Store.time(row, "received").orElseThrow(),
                        Store.time(row, "acknowledged"),
                        Store.time(row, "confirmed")))
                .list();
    }

    /** Stores an alarm unless it is a repeat, and has the station polled, since something is happening there. */
    static boolean add(Handle sql, Station station, CentralEvent.AlarmRaised raised) {
        long now = System.currentTimeMillis();
        boolean fresh = sql.execute(
                        """
                        insert into alarms (station, time, channel, raw, text, received, notice_due)
                        values (?, ?, ?, ?, ?, ?, ?) on conflict do nothing""",
                        station.id(),
                        station.instant(raised.time()).toEpochMilli(),
                        raised.channel().map(Reference::toString).orElse(""),
                        raised.raw().toHex(),
                        Store.text(words(sql, station, raised)),
                        now,
                        now)
                > 0;
        if (fresh) {
            Roster.callSoon(sql, station.id());
        }
        return fresh;
    }

    /** Acknowledges an alarm, and has its station called back. */
    static Optional<Alarm> acknowledge(Handle sql, long id) {
        boolean changed = sql.execute(
                        "update alarms set acknowledged = ? where id = ? and acknowledged is null",
                        System.currentTimeMillis(),
                        id)
                > 0;
        Optional<Alarm> alarm = select(sql, "id = ?", id).stream().findFirst();
        alarm.filter(found -> changed).ifPresent(found -> Roster.callSoon(sql, found.station));
        return alarm;
    }

    /** Returns those that are acknowledged here and not yet at the station. */
    static List<Alarm> toConfirm(Handle sql, String station) {
        return select(sql, "station = ? and confirmed is null and acknowledged is not null limit 1000", station);
    }

    void confirm(Handle sql) {
        sql.execute("update alarms set confirmed = ? where id = ?", System.currentTimeMillis(), id);
    }

    private static String words(Handle sql, Station station, CentralEvent.AlarmRaised raised) {
        if (raised.channel().isEmpty()) {
            return raised.status().orElseThrow().toString();
        }
        Reference channel = raised.channel().get();
        if (!channel.kind().measures()) {
            return channel + (raised.raw().get(3) == 0 ? " is off" : " is on");
        }
        return Readings.inWords(sql, station.id(), channel, raised.raw())
                .orElse(channel + " reads " + raised.raw().toHex() + " (hex; the station has not been polled yet)");
    }
}
