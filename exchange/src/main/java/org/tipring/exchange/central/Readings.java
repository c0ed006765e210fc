package org.tipring.exchange.central;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.TreeMap;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.tipring.core.Bytes;
import org.tipring.exchange.store.Store;
import org.tipring.exchange.web.Json;
import org.tipring.formats.series.Observation;
import org.tipring.formats.series.Quantity;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.ValueFormat;
import org.tipring.telemetry.plq.central.CentralEvent;
import org.tipring.telemetry.plq.parameter.Gauge;
import org.tipring.telemetry.plq.parameter.Scale;
import org.tipring.telemetry.plq.record.Reading;

/** The stored readings, and the channels that they are of. */
record Readings(Store store) {
    private static final int PAGE = 10_000;
    private static final String FUTURE = Json.word(ChannelRules.Doubt.FUTURE);

    /**
     * A channel, and its latest plausible reading.
     *
     * @param storage how the station keeps it, which says how to join its readings
     */
    record Channel(
            String id,
            String name,
            Quantity quantity,
            String unit,
            String storage,
            Optional<Instant> time,
            Optional<BigDecimal> value) {}

    static void describe(Handle sql, Station station, List<Gauge> gauges) {
        for (Gauge gauge : gauges) {
            ChannelRules rules = station.rules(gauge.reference());
            sql.execute(
                    """
                    insert into channels (station, id, name, quantity, unit, storage, format, decimals)
                    values (?, ?, ?, ?, ?, ?, ?, ?)
                    on conflict (station, id) do update
                    set name = excluded.name, quantity = excluded.quantity, unit = excluded.unit,
                    storage = excluded.storage, format = excluded.format, decimals = excluded.decimals""",
                    station.id(),
                    gauge.reference().toString(),
                    Store.text(gauge.name()),
                    Json.word(rules.quantity()
                            .orElse(Quantity.valueOf(gauge.kind().name()))),
                    rules.unit().orElse(gauge.unit()),
                    Json.word(gauge.rolling() == Gauge.Storage.NONE ? gauge.archive() : gauge.rolling()),
                    Json.word(gauge.scale().format()),
                    gauge.scale().decimals());
        }
    }

    /** Stores those that have a value. One that is there already stays, unless it was stamped by a clock that ran ahead. */
    static void add(Handle sql, Station station, CentralEvent.Readings fetched) {
        Reference channel = fetched.gauge().reference();
        Instant now = Instant.now();
        Optional<Observation> before = fetched.readings().stream()
                .findFirst()
                .flatMap(first -> lastPlausible(sql, station.id(), channel.toString(), station.instant(first.time())));
        try (PreparedBatch rows = sql.prepareBatch("""
                insert into readings (station, channel, time, value, doubt) values (?, ?, ?, ?, ?)
                on conflict (station, channel, time) do update set value = excluded.value, doubt = excluded.doubt
                where readings.doubt = 'future'""")) {
            for (Observation reading : observations(station, fetched.readings())) {
                Optional<ChannelRules.Doubt> doubt = station.rules(channel).judge(reading, before, now);
                before = doubt.isEmpty() ? Optional.of(reading) : before;
                rows.add(
                        station.id(),
                        channel.toString(),
                        reading.time().toEpochMilli(),
                        reading.value().toPlainString(),
                        doubt.map(Json::word).orElse(""));
            }
            if (rows.size() > 0) {
                rows.execute();
            }
        }
    }

    /** Returns the time of each channel's last reading. One from the future must not hide those that are yet to be made. */
    static Map<Reference, LocalDateTime> held(Handle sql, Station station) {
        Map<Reference, LocalDateTime> held = new HashMap<>();
        for (String channel : sql.select("select id from channels where station = ?", station.id())
                .mapTo(String.class)
                .list()) {
            sql.select(
                            "select time from readings where station = ? and channel = ? and doubt <> ? order by time desc limit 1",
                            station.id(),
                            channel,
                            FUTURE)
                    .mapTo(Long.class)
                    .findOne()
                    .ifPresent(time -> held.put(Reference.parse(channel), station.local(Instant.ofEpochMilli(time))));
        }
        return held;
    }

    static List<Channel> channels(Handle sql, String station) {
        return sql.select("select * from channels where station = ? order by id", station)
                .map((row, context) -> {
                    Optional<Observation> last = lastPlausible(sql, station, row.getString("id"), Schedule.NEVER);
                    return new Channel(
                            row.getString("id"),
                            row.getString("name"),
                            Json.constant(Quantity.class, row.getString("quantity")),
                            row.getString("unit"),
                            row.getString("storage"),
                            last.map(Observation::time),
                            last.map(Observation::value));
                })
                .list();
    }

    /** Says what a channel's bare value means, if the channel is known. */
    static Optional<String> inWords(Handle sql, String station, Reference channel, Bytes raw) {
        return sql.select("select * from channels where station = ? and id = ?", station, channel.toString())
                .map((row, context) -> {
                    Scale scale = new Scale(
                            Json.constant(ValueFormat.class, row.getString("format")), row.getInt("decimals"));
                    String unit = row.getString("unit");
                    return (row.getString("name").isEmpty() ? channel : row.getString("name")) + " reads "
                            + scale.read(raw)
                                    .map(value -> (value.toPlainString() + " " + unit).strip())
                                    .orElse("nothing");
                })
                .findOne();
    }

    /** Returns the readings from one time to another, both included. They are fetched a page at a time, and that blocks. */
    Iterable<Observation> between(String station, String channel, Instant from, Instant to) {
        return () -> new Iterator<>() {
            private List<Observation> page = page(station, channel, from, to);
            private int index;

            @Override
            public boolean hasNext() {
                if (index == PAGE) {
                    page = page(station, channel, page.get(PAGE - 1).time().plusMillis(1), to);
                    index = 0;
                }
                return index < page.size();
            }

            @Override
            public Observation next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return page.get(index++);
            }
        };
    }

    private List<Observation> page(String station, String channel, Instant from, Instant to) {
        try {
            return Store.await(store.read(sql -> sql.select(
                            "select time, value, doubt from readings where station = ? and channel = ? and time between ? and ? order by time limit ?",
                            station,
                            channel,
                            from.toEpochMilli(),
                            to.toEpochMilli(),
                            PAGE)
                    .map((row, context) -> observation(row))
                    .list()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Two times by a clock that ignores summer time can be one instant, and one statement cannot store both. */
    private static Collection<Observation> observations(Station station, List<Reading> readings) {
        Map<Instant, Observation> byTime = new TreeMap<>();
        for (Reading reading : readings) {
            Instant time = station.instant(reading.time());
            reading.value().ifPresent(value -> byTime.put(time, new Observation(time, value)));
        }
        return byTime.values();
    }

    private static Optional<Observation> lastPlausible(Handle sql, String station, String channel, Instant before) {
        return sql.select(
                        "select time, value, doubt from readings where station = ? and channel = ? and time < ? and doubt = '' order by time desc limit 1",
                        station,
                        channel,
                        before.toEpochMilli())
                .map((row, context) -> observation(row))
                .findOne();
    }

    private static Observation observation(ResultSet row) throws SQLException {
        return new Observation(
                Instant.ofEpochMilli(row.getLong(1)),
                new BigDecimal(row.getString(2)),
                !row.getString(3).isEmpty());
    }
}
