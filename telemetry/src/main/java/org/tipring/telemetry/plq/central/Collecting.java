package org.tipring.telemetry.plq.central;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.StationFile;
import org.tipring.telemetry.plq.Timestamps;
import org.tipring.telemetry.plq.message.Message;
import org.tipring.telemetry.plq.parameter.Gauge;
import org.tipring.telemetry.plq.parameter.PollItem;
import org.tipring.telemetry.plq.record.PollValues;
import org.tipring.telemetry.plq.record.Reading;

/**
 * Fetches what a central lacks, a channel at a time, so that a call cut at any moment loses nothing.
 *
 * <p>A station sends its newest records first. If those were stored as they came, the next call would not know that
 * older ones were missing. So the gap is asked for in windows from its old end, and each is reported only when whole.
 *
 * <p>Each window of the rolling file starts at the last reading held. If that record comes back, the file still reaches
 * that far. If not, the archive fills in before what did come.
 */
final class Collecting {
    /** A window is sized to hold about this many records, half a minute at 2400 bit/s, which is all that a cut wastes. */
    private static final int WINDOW_RECORDS = 600;

    private static final Duration FIRST_SPAN = Duration.ofDays(1);
    private static final Duration SHORTEST_SPAN = Duration.ofHours(1);
    private static final Duration LONGEST_SPAN = Duration.ofDays(32);

    private final CentralSession session;
    private final PollValues polled;
    private final Map<Reference, LocalDateTime> heldBefore;
    private final LocalDateTime earliest;
    private final Iterator<Gauge> gauges;

    private LocalDateTime held = Timestamps.FIRST;
    private Duration span = FIRST_SPAN;

    Collecting(
            CentralSession session,
            CentralEvent.Described station,
            PollValues polled,
            Map<Reference, LocalDateTime> held,
            LocalDateTime earliest) {
        this.session = session;
        this.polled = polled;
        this.heldBefore = held;
        this.earliest = later(earliest.minusMinutes(1), Timestamps.FIRST);
        this.gauges = station.gauges().iterator();
    }

    /** Goes on to the next channel. */
    void next() {
        if (!gauges.hasNext()) {
            session.done();
            return;
        }
        Gauge gauge = gauges.next();
        held = Timestamps.minute(later(earliest, heldBefore.getOrDefault(gauge.reference(), earliest)));
        span = FIRST_SPAN;
        if (gauge.rolling() != Gauge.Storage.NONE) {
            rolling(gauge, held);
        } else if (gauge.archive() != Gauge.Storage.NONE) {
            archive(gauge, held, until(gauge.archive()), this::next);
        } else {
            report(gauge, CentralEvent.Origin.POLL, fromPollFile(gauge), polled.time());
            next();
        }
    }

    private void rolling(Gauge gauge, LocalDateTime searched) {
        LocalDateTime until = until(gauge.rolling());
        if (!searched.isBefore(until)) {
            next();
            return;
        }
        LocalDateTime end = earlier(until, searched.plus(span));
        fetch(gauge, StationFile.ROLLING, held, end, readings -> {
            Optional<LocalDateTime> first = readings.stream().map(Reading::time).findFirst();
            Runnable goOn = () -> {
                report(gauge, CentralEvent.Origin.ROLLING, readings, until);
                rolling(gauge, first.map(time -> later(time, end)).orElse(until));
            };
            if (gauge.archive() == Gauge.Storage.NONE
                    || first.filter(time -> !time.isAfter(held)).isPresent()) {
                goOn.run();
            } else {
                LocalDateTime gapEnd = until(gauge.archive());
                archive(
                        gauge,
                        held,
                        first.map(time -> earlier(time.minusMinutes(1), gapEnd)).orElse(gapEnd),
                        goOn);
            }
        });
    }

    private void archive(Gauge gauge, LocalDateTime searched, LocalDateTime until, Runnable then) {
        if (!searched.isBefore(until)) {
            span = FIRST_SPAN;
            then.run();
            return;
        }
        LocalDateTime end = earlier(until, searched.plus(span));
        fetch(gauge, StationFile.ARCHIVE, searched.plusMinutes(1), end, readings -> {
            report(gauge, CentralEvent.Origin.ARCHIVE, readings, until);
            // For an empty window the station sends its oldest record, which may say how far to skip.
            archive(
                    gauge,
                    readings.isEmpty() ? until : later(end, readings.get(0).time()),
                    until,
                    then);
        });
    }

    private void fetch(
            Gauge gauge, StationFile file, LocalDateTime from, LocalDateTime to, Consumer<List<Reading>> then) {
        Reference channel = gauge.reference();
        session.fetch(new Message.ReadFile(file, from, to, List.of(channel)), reply -> {
            int count = reply.records().size();
            if (count < WINDOW_RECORDS / 2 && span.compareTo(LONGEST_SPAN) < 0) {
                span = span.multipliedBy(2);
            } else if (count > WINDOW_RECORDS * 2 && span.compareTo(SHORTEST_SPAN) > 0) {
                span = Duration.ofMinutes(span.toMinutes() / 2);
            }
            // A record of a fault has no value, but shows as well as a measurement how far the file reaches.
            then.accept(reply.records().stream()
                    .filter(record -> record.reference().equals(Optional.of(channel)))
                    .map(record -> Reading.of(record, gauge)
                            .orElse(new Reading(gauge, record.time(), Optional.empty(), PollItem.Statistic.STATUS)))
                    .toList());
        });
    }

    /** Takes the plain values if the poll file has them, and else the first statistic. */
    private List<Reading> fromPollFile(Gauge gauge) {
        List<Reading> own = Stream.concat(
                        polled.past().stream(),
                        polled.current().stream()
                                .filter(reading -> polled.past().stream()
                                        .noneMatch(past -> past.gauge().equals(gauge))))
                .filter(reading ->
                        reading.gauge().equals(gauge) && reading.value().isPresent())
                .toList();
        boolean plain = own.stream().anyMatch(reading -> reading.statistic() == PollItem.Statistic.LAST);
        return own.stream()
                .filter(reading -> reading.statistic()
                        == (plain ? PollItem.Statistic.LAST : own.get(0).statistic()))
                .toList();
    }

    private void report(Gauge gauge, CentralEvent.Origin origin, List<Reading> readings, LocalDateTime until) {
        NavigableMap<LocalDateTime, Reading> fresh = new TreeMap<>();
        for (Reading reading : readings) {
            boolean wanted = reading.time().isAfter(held) && !reading.time().isAfter(until);
            if (wanted && reading.statistic() != PollItem.Statistic.STATUS) {
                fresh.put(reading.time(), reading);
            }
        }
        if (!fresh.isEmpty()) {
            held = fresh.lastKey();
            session.tell(new CentralEvent.Readings(gauge, origin, List.copyOf(fresh.values())));
        }
    }

    /** A channel that is stored when it changes may change again within the minute that is running. */
    private LocalDateTime until(Gauge.Storage storage) {
        return earlier(Timestamps.LAST, polled.time().minusMinutes(storage == Gauge.Storage.PERIODIC ? 0 : 1));
    }

    private static LocalDateTime later(LocalDateTime one, LocalDateTime other) {
        return one.isAfter(other) ? one : other;
    }

    private static LocalDateTime earlier(LocalDateTime one, LocalDateTime other) {
        return one.isBefore(other) ? one : other;
    }
}
