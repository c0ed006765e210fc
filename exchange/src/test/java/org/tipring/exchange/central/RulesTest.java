package org.tipring.exchange.central;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tipring.formats.series.Observation;

class RulesTest {
    private static final Instant TEN = Instant.parse("2027-03-27T10:00:30Z");

    @Test
    void aScheduleFollowsTheStationsZoneAndRetriesBetweenItsTimes() {
        Schedule daily = new Schedule(
                Optional.empty(), List.of(LocalTime.of(6, 0)), ZoneId.of("Europe/Paris"), Duration.ofMinutes(2), 3);
        Instant tomorrowInSummerTime = Instant.parse("2027-03-28T04:00:05Z");

        assertThat(IntStream.rangeClosed(1, 4).mapToObj(failures -> daily.afterFailure(TEN, failures)))
                .containsExactly(
                        TEN.plusSeconds(120), TEN.plusSeconds(240), tomorrowInSummerTime, TEN.plusSeconds(120));
        assertThat(new Schedule(Optional.of(Duration.ofMinutes(15)), List.of(), ZoneOffset.UTC, Duration.ofHours(1), 3)
                        .afterFailure(TEN, 1))
                .isEqualTo("2027-03-27T10:15:05Z");
    }

    @ParameterizedTest
    @CsvSource({"30, 1.5,", "30, 1.6, STEEP", "30, 0.4, STEEP", "300, -0.1, LOW", "300, 5.1, HIGH", "400, 1, FUTURE"})
    void aReadingIsJudgedByItsLimitsItsGradientAndItsTime(int minutes, BigDecimal value, ChannelRules.Doubt expected) {
        ChannelRules rules = new ChannelRules(Optional.empty(), Optional.empty(), 0, 5, 1);
        assertThat(rules.judge(
                        new Observation(TEN.plusSeconds(60L * minutes), value),
                        Optional.of(new Observation(TEN, BigDecimal.ONE)),
                        TEN.plus(Duration.ofHours(6))))
                .isEqualTo(Optional.ofNullable(expected));
    }

    @Test
    void aYearOfReadingsIsThinnedWithItsPeaksAndItsLastValue() {
        Random random = new Random(1);
        List<Observation> year = IntStream.range(0, 105_120)
                .mapToObj(index -> new Observation(
                        TEN.plusSeconds(300L * index),
                        BigDecimal.valueOf(index == 777 ? 9000 : index == 90_001 ? -5 : random.nextInt(100))))
                .toList();
        Chart chart = Chart.of(year);

        assertThat(chart.time()).hasSizeBetween(2000, 4003).isSorted().doesNotHaveDuplicates();
        assertThat(chart.value()).contains(BigDecimal.valueOf(9000), BigDecimal.valueOf(-5));
        assertThat(chart.time()).endsWith(year.get(year.size() - 1).time().getEpochSecond());
        assertThat(Chart.of(year.subList(0, 3999)).time()).hasSize(3999);
    }
}
