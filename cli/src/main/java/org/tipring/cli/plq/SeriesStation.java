package org.tipring.cli.plq;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.tipring.exchange.gauge.SeriesSensors;
import org.tipring.formats.series.Observation;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.ValueFormat;
import org.tipring.telemetry.plq.parameter.Gauge;
import org.tipring.telemetry.plq.parameter.Parameters;
import org.tipring.telemetry.plq.station.DemoStation;
import org.tipring.telemetry.plq.station.Station;

/** A station set up to store every row of a series exactly, or as nearly as a limit asks. */
final class SeriesStation {
    final Station station;
    final int decimals;

    /** A station has only whole numbers, so the values are fed to it times ten to the power of {@link #decimals}. */
    SeriesStation(List<Observation> rows, Gauge.Storage storage, BigDecimal limit) {
        decimals = Math.max(
                0,
                Stream.concat(rows.stream().map(Observation::value), Stream.of(limit))
                        .mapToInt(value -> value.stripTrailingZeros().scale())
                        .max()
                        .orElse(0));
        List<Observation> points = rows.stream()
                .map(row -> new Observation(row.time(), row.value().scaleByPowerOfTen(decimals)))
                .toList();
        BigInteger minutes = BigInteger.valueOf(60);
        for (Observation row : points) {
            if (!row.time().equals(row.time().truncatedTo(ChronoUnit.MINUTES))) {
                throw new IllegalArgumentException("PLQ 2000 has no seconds, and there is a row at " + row.time());
            }
            if (!ValueFormat.S32.holds(row.value().doubleValue())) {
                throw new IllegalArgumentException(
                        "the value at " + row.time() + " does not fit 32 bits with " + decimals + " decimals");
            }
            minutes = minutes.gcd(BigInteger.valueOf(SeriesOptions.time(row).getMinute()));
        }
        // Only a smart sensor has more than sixteen bits.
        boolean small = points.stream()
                .allMatch(row -> ValueFormat.S16.holds(row.value().doubleValue()));
        Reference channel = small ? Reference.Kind.ANALOGUE.number(0) : Reference.Kind.LINK.number(1);
        BigDecimal band = limit.scaleByPowerOfTen(decimals);
        if (band.signum() < 0 || band.doubleValue() > 0xFFFF) {
            throw new IllegalArgumentException("--limit must be 0 to "
                    + BigDecimal.valueOf(0xFFFF, decimals).toPlainString());
        }
        Map<String, String> settings = new HashMap<>(small ? Map.of() : Map.of(channel + ".use", "sensor"));
        settings.put("address", DemoStation.ADDRESS.toString());
        settings.put("centrals.level2", DemoStation.CENTRAL.toString());
        settings.put("scan.seconds", Integer.toString(60 * minutes.intValue()));
        settings.put("rolling.minutes", minutes.toString());
        settings.put(channel + ".archive", "none");
        settings.put(
                channel + ".rolling", storage.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        settings.put(channel + ".rolling-band", band.toBigInteger().toString());
        settings.put(channel + ".rolling-slope", band.toBigInteger().toString());
        station = new Station(
                Parameters.factory().with(settings),
                new SeriesSensors(Map.of(channel, points), false),
                SeriesOptions.time(rows.get(0)));
    }
}
