package org.tipring.telemetry.plq.central;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.tipring.core.Bytes;
import org.tipring.telemetry.plq.Address;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.StationFile;
import org.tipring.telemetry.plq.StationStatus;
import org.tipring.telemetry.plq.link.Ending;
import org.tipring.telemetry.plq.parameter.Gauge;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.record.FileRecord;
import org.tipring.telemetry.plq.record.PollValues;
import org.tipring.telemetry.plq.record.Reading;

/** What a central learns in a call. */
public sealed interface CentralEvent {
    /**
     * Who the station is and what it measures. It comes before any value.
     *
     * @param code its hydrological code
     * @param clock its time now
     */
    record Described(String name, String code, LocalDateTime clock, List<Gauge> gauges, Parameters parameters)
            implements CentralEvent {
        public Described {
            gauges = List.copyOf(gauges);
        }
    }

    /** The station's status and poll file. These values are a glance, and do not count as held: see {@link Readings}. */
    record Polled(PollValues values) implements CentralEvent {}

    /**
     * The next readings of one channel, oldest first and at most one a minute. Everything that the station has between
     * the time held and the last of these has now been reported, so store them in order, and the time of the last is
     * what to give as held next time.
     */
    record Readings(Gauge gauge, Origin origin, List<Reading> readings) implements CentralEvent {
        public Readings {
            readings = List.copyOf(readings);
        }
    }

    /** Where readings were kept. The poll file serves for a channel that is in neither of the others. */
    enum Origin {
        POLL,
        ROLLING,
        ARCHIVE
    }

    /** The records that were asked for, oldest first. */
    record Records(StationFile file, StationStatus status, List<FileRecord> records) implements CentralEvent {
        public Records {
            records = List.copyOf(records);
        }
    }

    /** One more message of a long reply has come. */
    record Progress(int received, int expected) implements CentralEvent {}

    /**
     * A station has called with an alarm.
     *
     * @param channel the measurement or input that caused it; empty if a bit of the status rose
     * @param raw four bytes, which only the channel's parameters can make sense of
     */
    record AlarmRaised(Address station, LocalDateTime time, Optional<Reference> channel, Bytes raw)
            implements CentralEvent {
        /** Returns the value that raised it, in the unit of its channel. */
        public Optional<BigDecimal> value(Gauge gauge) {
            return gauge.scale().read(raw);
        }

        public Optional<StationStatus> status() {
            return channel.isEmpty() ? Optional.of(new StationStatus(raw.get(3))) : Optional.empty();
        }
    }

    /** The last event. Send what is queued, and hang up. */
    record Ended(Ending ending) implements CentralEvent {}
}
