package org.tipring.callerid.profile;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.tipring.modem.Signal;

/**
 * A network's customary ringing. No caller ID standard fixes it.
 *
 * @param cadence one cycle, as on, off, on, off...
 */
public record Ringing(double frequencyHz, List<Duration> cadence) {
    public Ringing {
        cadence = List.copyOf(cadence);
    }

    static Ringing of(double frequencyHz, int... cadenceMillis) {
        return new Ringing(
                frequencyHz,
                IntStream.of(cadenceMillis).mapToObj(Duration::ofMillis).toList());
    }

    /** Returns one cycle, without its last pause. */
    public List<Signal> ring() {
        return IntStream.range(0, cadence.size() - 1)
                .<Signal>mapToObj(index -> index % 2 == 0
                        ? new Signal.Ring(frequencyHz, cadence.get(index))
                        : new Signal.Silence(cadence.get(index)))
                .toList();
    }

    public Duration pause() {
        return cadence.get(cadence.size() - 1);
    }
}
