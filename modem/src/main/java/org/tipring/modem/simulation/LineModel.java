package org.tipring.modem.simulation;

import java.time.Duration;
import java.util.Optional;
import org.tipring.modem.codec.G711;

/**
 * What one direction of a line does to a signal, in the order listed. Start from {@link #CLEAN}.
 *
 * @param lossDb at 1700 Hz
 * @param twistDb how much more is lost at 2100 Hz than at 1300 Hz; the slope runs from 700 to 2700 Hz
 * @param echo a late copy of the signal, as from a bridged tap
 * @param noiseDbm0 the power of white noise over 0 to 4 kHz; negative infinity for none
 * @param companding the law of a digital stretch of the line
 */
public record LineModel(
        double lossDb,
        double twistDb,
        Duration delay,
        Optional<Echo> echo,
        double noiseDbm0,
        Optional<G711> companding) {
    public static final Duration MAX_DELAY = Duration.ofSeconds(10);

    public static final LineModel CLEAN =
            new LineModel(0, 0, Duration.ZERO, Optional.empty(), Double.NEGATIVE_INFINITY, Optional.empty());

    /** A copy of a signal that comes {@code delay} later and {@code lossDb} weaker. */
    public record Echo(Duration delay, double lossDb) {
        public Echo {
            requireDelay(delay);
            requireFinite(lossDb, "echo loss");
        }
    }

    public LineModel {
        requireDelay(delay);
        requireFinite(lossDb, "loss");
        if (!(Math.abs(twistDb) <= 20)) {
            throw new IllegalArgumentException("twist must be within 20 dB either way, not " + twistDb);
        }
        if (!(noiseDbm0 < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("the noise level cannot be " + noiseDbm0);
        }
    }

    public LineModel withLossDb(double loss) {
        return new LineModel(loss, twistDb, delay, echo, noiseDbm0, companding);
    }

    public LineModel withTwistDb(double twist) {
        return new LineModel(lossDb, twist, delay, echo, noiseDbm0, companding);
    }

    public LineModel withDelay(Duration time) {
        return new LineModel(lossDb, twistDb, time, echo, noiseDbm0, companding);
    }

    public LineModel withEcho(Echo copy) {
        return new LineModel(lossDb, twistDb, delay, Optional.of(copy), noiseDbm0, companding);
    }

    public LineModel withNoiseDbm0(double level) {
        return new LineModel(lossDb, twistDb, delay, echo, level, companding);
    }

    public LineModel withCompanding(G711 law) {
        return new LineModel(lossDb, twistDb, delay, echo, noiseDbm0, Optional.of(law));
    }

    private static void requireDelay(Duration delay) {
        if (delay.isNegative() || delay.compareTo(MAX_DELAY) > 0) {
            throw new IllegalArgumentException("a delay must be 0 to 10 s, not " + delay.toMillis() + " ms");
        }
    }

    private static void requireFinite(double value, String what) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("the " + what + " cannot be " + value);
        }
    }
}
