package org.tipring.exchange.central;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tipring.formats.series.Observation;

/**
 * A series, thinned for drawing. Each stretch keeps its lowest and its highest reading, so that no peak is lost.
 *
 * @param time in seconds since 1970
 * @param readings how many there were
 */
record Chart(List<Long> time, List<BigDecimal> value, List<Boolean> doubtful, long readings) {
    /** At most twice as many are kept, which is still more than a screen has pixels. */
    private static final int POINTS = 2000;

    static Chart of(Iterable<Observation> series) {
        List<Observation> kept = new ArrayList<>();
        List<Observation> stretch = new ArrayList<>();
        long count = 0;
        int stride = 2;
        for (Observation reading : series) {
            count++;
            stretch.add(reading);
            if (stretch.size() == stride) {
                kept.addAll(extremes(stretch));
                stretch.clear();
            }
            // The length is not known beforehand, so the stretches double whenever there are too many.
            if (kept.size() == 2 * POINTS) {
                kept = halved(kept);
                stride *= 2;
            }
        }
        List<Observation> all = Stream.of(
                        kept, extremes(stretch), stretch.subList(Math.max(0, stretch.size() - 1), stretch.size()))
                .flatMap(List::stream)
                .distinct()
                .toList();
        return new Chart(
                all.stream().map(reading -> reading.time().getEpochSecond()).toList(),
                all.stream().map(Observation::value).toList(),
                all.stream().map(Observation::doubtful).toList(),
                count);
    }

    private static List<Observation> halved(List<Observation> points) {
        List<Observation> half = new ArrayList<>();
        for (int index = 0; index < points.size(); index += 4) {
            half.addAll(extremes(points.subList(index, index + 4)));
        }
        return half;
    }

    /** Returns two readings in order of time, or all if there are fewer. */
    private static List<Observation> extremes(List<Observation> stretch) {
        if (stretch.size() <= 2) {
            return stretch;
        }
        Comparator<Observation> byValue =
                Comparator.comparing(Observation::value).thenComparing(Observation::time);
        return Stream.of(Collections.min(stretch, byValue), Collections.max(stretch, byValue))
                .sorted(Comparator.comparing(Observation::time))
                .toList();
    }
}
