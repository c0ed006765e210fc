package org.tipring.telemetry.plq.record;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Optional;
import org.tipring.telemetry.plq.parameter.Gauge;
import org.tipring.telemetry.plq.parameter.PollItem;

/**
 * A value of a channel at a time.
 *
 * @param time by the station's clock, which has no zone; for a statistic, the end of its period
 * @param value exact, in the channel's unit; empty if the station says that it is not yet computable
 * @param statistic {@code LAST} for a plain value
 */
public record Reading(Gauge gauge, LocalDateTime time, Optional<BigDecimal> value, PollItem.Statistic statistic) {
    /** Returns the reading in a record, if it is a measurement of that channel. */
    public static Optional<Reading> of(FileRecord record, Gauge gauge) {
        return record.format()
                .filter(format -> record.code() == gauge.reference().code())
                .map(format -> gauge.scale().withFormat(format).read(record.value()))
                .map(value -> new Reading(gauge, record.time(), value, PollItem.Statistic.LAST));
    }
}
