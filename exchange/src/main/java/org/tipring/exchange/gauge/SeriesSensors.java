package org.tipring.exchange.gauge;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tipring.formats.series.Observation;
import org.tipring.telemetry.plq.Reference;
import org.tipring.telemetry.plq.station.Sample;
import org.tipring.telemetry.plq.station.Sensors;

/** Inputs that replay series, each row at its own time, taken as UTC. */
public final class SeriesSensors implements Sensors {
    /** One input's rows, and how far it has got. */
    private static final class Replay {
        final List<Observation> rows;
        final Duration hold;
        int next;

        Replay(List<Observation> rows, Duration hold) {
            this.rows = rows;
            this.hold = hold;
        }
    }

    private final Map<Reference, Replay> replays = new HashMap<>();

    /**
     * Makes them. A counter is given the sum of the rows since the last scan.
     *
     * @param holding whether a value lasts for the series' usual step, or is there for one scan; a gap has no value
     */
    public SeriesSensors(Map<Reference, List<Observation>> series, boolean holding) {
        series.forEach((input, rows) ->
                replays.put(input, new Replay(List.copyOf(rows), holding ? usualStep(rows) : Duration.ZERO)));
    }

    /** Skips the rows before a time. */
    public void seek(LocalDateTime time) {
        replays.keySet().forEach(input -> read(input, time.minusNanos(1)));
    }

    @Override
    public Sample read(Reference input, LocalDateTime time) {
        Replay replay = replays.get(input);
        if (replay == null) {
            return Sample.NONE;
        }
        Instant now = time.toInstant(ZoneOffset.UTC);
        int first = replay.next;
        BigDecimal sum = BigDecimal.ZERO;
        while (replay.next < replay.rows.size()
                && !replay.rows.get(replay.next).time().isAfter(now)) {
            sum = sum.add(replay.rows.get(replay.next++).value(), MathContext.DECIMAL128);
        }
        if (input.kind() == Reference.Kind.COUNTER) {
            return new Sample.Measure(sum);
        }
        if (replay.next == 0) {
            return Sample.NONE;
        }
        Observation last = replay.rows.get(replay.next - 1);
        return replay.next > first || last.time().plus(replay.hold).isAfter(now)
                ? new Sample.Measure(last.value())
                : Sample.NONE;
    }

    private static Duration usualStep(List<Observation> rows) {
        List<Duration> steps = IntStream.range(1, rows.size())
                .mapToObj(index -> Duration.between(
                        rows.get(index - 1).time(), rows.get(index).time()))
                .sorted()
                .toList();
        return steps.isEmpty() ? Duration.ZERO : steps.get(steps.size() / 2);
    }
}
