package org.tipring.telemetry.plq.record;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.tipring.telemetry.plq.parameter.Gauge;

/** Gives back the values that dead-band or slope storage left out, to within its limit (S11.2.6.2). */
public final class RebuiltSeries {
    private final NavigableMap<LocalDateTime, BigDecimal> values = new TreeMap<>();
    private final Gauge.Storage storage;

    public RebuiltSeries(List<Reading> readings, Gauge.Storage storage) {
        readings.forEach(reading -> reading.value().ifPresent(value -> values.put(reading.time(), value)));
        this.storage = storage;
    }

    /** Returns the value at a time, if the records tell it. */
    public Optional<BigDecimal> at(LocalDateTime time) {
        Map.Entry<LocalDateTime, BigDecimal> before = values.floorEntry(time);
        Map.Entry<LocalDateTime, BigDecimal> after = values.higherEntry(time);
        if (before == null) {
            return Optional.empty();
        }
        if (before.getKey().equals(time) || storage == Gauge.Storage.DEAD_BAND) {
            return Optional.of(before.getValue());
        }
        if (after == null || storage != Gauge.Storage.SLOPE) {
            return Optional.empty();
        }
        BigDecimal gone =
                BigDecimal.valueOf(Duration.between(before.getKey(), time).toSeconds());
        BigDecimal whole = BigDecimal.valueOf(
                Duration.between(before.getKey(), after.getKey()).toSeconds());
        BigDecimal rise = after.getValue().subtract(before.getValue());
        return Optional.of(before.getValue().add(rise.multiply(gone).divide(whole, MathContext.DECIMAL64)));
    }
}
