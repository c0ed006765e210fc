package org.tipring.analyser.line;

import java.time.Duration;
import org.tipring.analyser.event.Place;
import org.tipring.modem.Sampling;
import org.tipring.telemetry.biis.air.Reception;

/** The blocks after one FFSK sync word, on one channel. */
public record Codewords(int channel, Reception reception) implements Heard {
    /** The other receivers may date their view of the same sound this much earlier. */
    static final long MARGIN = Sampling.samples(Duration.ofMillis(100));

    @Override
    public long start() {
        return reception.start();
    }

    public Place.Audio place() {
        return new Place.Audio(channel, start(), reception.end());
    }

    /** Returns how many samples it shares with a place. */
    long overlap(Place.Audio other) {
        return other.channel() == channel
                ? Math.max(0, Math.min(other.end(), reception.end()) - Math.max(other.start(), start()))
                : 0;
    }
}
