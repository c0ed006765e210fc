package org.tipring.telemetry.plq;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.tipring.core.Bytes;
import org.tipring.telemetry.plq.central.CentralEvent;
import org.tipring.telemetry.plq.central.CentralSession;
import org.tipring.telemetry.plq.link.DirectCall;
import org.tipring.telemetry.plq.parameter.Gauge;
import org.tipring.telemetry.plq.record.Reading;
import org.tipring.telemetry.plq.station.DemoStation;
import org.tipring.telemetry.plq.station.Sample;
import org.tipring.telemetry.plq.station.Station;

class CollectTest {
    private static final LocalDateTime NOW = Bench.START.plusMinutes(871);

    @Test
    void theDemoStationGivesItsHistoryAndThenOnlyWhatIsNew() {
        Station station = DemoStation.at(NOW);
        Map<Reference, LocalDateTime> held = new HashMap<>();
        List<Reading> first = collect(station, held, UnaryOperator.identity(), Long.MAX_VALUE);
        assertThat(first).hasSize(2 * 5 * 96);
        assertThat(first.stream().map(reading -> reading.gauge().kind()).distinct())
                .containsExactly(Gauge.Kind.HEIGHT, Gauge.Kind.RAIN);
        assertThat(first.get(first.size() - 1).value().orElseThrow()).isPositive();
        assertThat(collect(station, held, UnaryOperator.identity(), Long.MAX_VALUE))
                .isEmpty();
        station.advance(NOW.plusMinutes(30));
        assertThat(collect(station, held, UnaryOperator.identity(), Long.MAX_VALUE))
                .hasSize(4);
    }

    @Test
    void theArchiveFillsInWhereTheRollingFileNoLongerReaches() {
        Station station = wrapped();
        List<CentralEvent> events =
                DirectCall.run(CentralSession.collect(Bench.OWNER, Map.of()), station.answer(DemoStation.LINK));
        List<Reading> readings = Bench.readings(events);
        assertThat(Bench.all(events, CentralEvent.Readings.class).stream()
                        .map(CentralEvent.Readings::origin)
                        .distinct())
                .containsExactly(CentralEvent.Origin.ARCHIVE, CentralEvent.Origin.ROLLING);
        assertThat(readings.get(0).time()).isEqualTo(Bench.START);
        assertThat(readings.get(readings.size() - 1).time()).isEqualTo(station.now());
        assertThat(readings).hasSizeBetween(18_000, 18_100).allMatch(CollectTest::isRight);
        for (int index = 1; index < readings.size(); index++) {
            assertThat(Duration.between(
                            readings.get(index - 1).time(), readings.get(index).time()))
                    .isBetween(Duration.ofMinutes(1), Duration.ofMinutes(index <= 51 ? 60 : 1));
        }
    }

    @Test
    void aCallCutAfterAnyByteLosesNothing() {
        Station station = new Station(Bench.parameters("rolling.minutes=60"), CollectTest::river, Bench.START);
        station.advance(Bench.START.plusHours(30));
        AtomicLong total = new AtomicLong();
        UnaryOperator<Bytes> counting = bytes -> {
            total.addAndGet(bytes.length());
            return bytes;
        };
        List<Reading> whole = collect(station, new HashMap<>(), counting, Long.MAX_VALUE);
        assertThat(whole).hasSize(31);
        // Nothing but a whole block changes a session, so a cut within one stands for the other seven.
        int stride = Integer.getInteger("stride", 7);
        for (long cut = 1; cut <= total.get(); cut += stride) {
            Map<Reference, LocalDateTime> held = new HashMap<>();
            List<Reading> both = new ArrayList<>(collect(station, held, UnaryOperator.identity(), cut));
            both.addAll(collect(station, held, UnaryOperator.identity(), Long.MAX_VALUE));
            assertThat(both).as("cut after %d bytes of %d", cut, total.get()).isEqualTo(whole);
        }
    }

    @Test
    void callsThatAreAllCutStillGetEverythingFromBothFiles() {
        Station station = wrapped();
        List<Reading> whole = collect(station, new HashMap<>(), UnaryOperator.identity(), Long.MAX_VALUE);
        Map<Reference, LocalDateTime> held = new HashMap<>();
        List<Reading> pieces = new ArrayList<>();
        Random random = new Random(1);
        for (int call = 0; call < 100 && pieces.size() < whole.size(); call++) {
            pieces.addAll(collect(station, held, UnaryOperator.identity(), random.nextInt(3000 + 1000 * call)));
        }
        assertThat(pieces).isEqualTo(whole);
    }

    @Test
    void damageAndLossAreRepairedOrMadeGoodByTheNextCall() {
        Station station = DemoStation.at(NOW);
        List<Reading> whole = collect(station, new HashMap<>(), UnaryOperator.identity(), Long.MAX_VALUE);
        int inOneCall = 0;
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            UnaryOperator<Bytes> bad = bytes -> {
                byte[] wrong = bytes.toArray();
                wrong[random.nextInt(wrong.length)] ^= 4;
                return switch (random.nextInt(20)) {
                    case 0 -> Bytes.EMPTY;
                    case 1 -> Bytes.copyOf(wrong);
                    case 2 -> bytes.slice(0, random.nextInt(bytes.length()));
                    default -> bytes;
                };
            };
            Map<Reference, LocalDateTime> held = new HashMap<>();
            List<Reading> got = new ArrayList<>(collect(station, held, bad, Long.MAX_VALUE));
            inOneCall += got.size() == whole.size() ? 1 : 0;
            got.addAll(collect(station, held, UnaryOperator.identity(), Long.MAX_VALUE));
            assertThat(got).as("seed %d", seed).isEqualTo(whole);
        }
        assertThat(inOneCall).isGreaterThanOrEqualTo(25);
    }

    @Test
    void aChannelInNeitherFileComesFromThePollFileWithoutWhatIsNotComputable() {
        Bench bench = new Bench(
                        "analogue0.rolling=none",
                        "analogue0.archive=none",
                        "poll.minutes=2",
                        "layout.periods=5",
                        "layout.past=analogue0:max")
                .begin()
                .scan(1, 2, 4, 3, 9);
        assertThat(Bench.readings(bench.call(CentralSession.collect(Bench.OWNER, Map.of()))))
                .extracting(reading ->
                        reading.time().toLocalTime() + " " + reading.value().orElseThrow())
                .containsExactly("00:02 2", "00:04 4");
    }

    /** The rolling file has lost the first two days. */
    private static Station wrapped() {
        Station station = new Station(Bench.parameters(), CollectTest::river, Bench.START);
        station.advance(Bench.START.plusMinutes(21_000));
        return station;
    }

    private static Sample river(Reference input, LocalDateTime time) {
        return input.equals(Bench.HEIGHT) ? new Sample.Measure(height(time)) : Sample.NONE;
    }

    private static BigDecimal height(LocalDateTime time) {
        return BigDecimal.valueOf(Duration.between(Bench.START, time).toMinutes() - 1000);
    }

    private static boolean isRight(Reading reading) {
        return reading.value().equals(Optional.of(height(reading.time())));
    }

    private static List<Reading> collect(
            Station station, Map<Reference, LocalDateTime> held, UnaryOperator<Bytes> line, long cutAfter) {
        List<Reading> readings = Bench.readings(DirectCall.run(
                CentralSession.collect(Bench.OWNER, held), station.answer(DemoStation.LINK), line, cutAfter));
        readings.forEach(reading -> held.put(reading.gauge().reference(), reading.time()));
        return readings;
    }
}
