package org.tipring.modem;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** A sound to send. Signals are queued: each starts when the one before it ends. */
public sealed interface Signal extends LineAction {
    Duration duration();

    /** A pause between other signals. */
    record Silence(Duration duration) implements Signal {
        public Silence {
            requireNotNegative(duration);
        }
    }

    /** Steady sines sounded together. */
    record Tone(List<Partial> partials, Duration duration) implements Signal {
        public Tone {
            partials = List.copyOf(partials);
            requireNotNegative(duration);
        }
    }

    /** Phase-continuous FSK. One such signal straight after another carries its phase and bit clock on. */
    record Fsk(FskMode mode, Bits bits, double levelDbm0) implements Signal {
        @Override
        public Duration duration() {
            return Sampling.duration((long) Math.ceil(bits.length() * mode.samplesPerBit() - 1e-6));
        }
    }

    /** Ringing current. Its tens of volts do not fit in audio, where a loud sine of the same frequency stands in. */
    record Ring(double frequencyHz, Duration duration) implements Signal {
        public Ring {
            requireNotNegative(duration);
        }
    }

    static Tone tone(double frequencyHz, double levelDbm0, Duration duration) {
        return new Tone(List.of(new Partial(frequencyHz, levelDbm0)), duration);
    }

    /** Returns a DTMF or MF symbol with each of its two tones at {@code levelDbm0}. */
    static Tone symbol(ToneCode code, char symbol, double levelDbm0, Duration duration) {
        ToneCode.Pair pair = code.pair(symbol);
        return new Tone(List.of(new Partial(pair.lowHz(), levelDbm0), new Partial(pair.highHz(), levelDbm0)), duration);
    }

    /** Returns DTMF or MF symbols with a gap between each and the next. */
    static List<Signal> symbols(ToneCode code, String symbols, double levelDbm0, Duration each, Duration gap) {
        return symbols.chars()
                .boxed()
                .<Signal>flatMap(
                        key -> Stream.of(new Silence(gap), symbol(code, (char) key.intValue(), levelDbm0, each)))
                .skip(1)
                .toList();
    }

    /** Returns how long signals last, one after another. */
    static Duration total(List<? extends Signal> signals) {
        return signals.stream().map(Signal::duration).reduce(Duration.ZERO, Duration::plus);
    }

    /** Returns the {@linkplain ToneKind#ALERT dual-tone alert} with each of its two tones at {@code levelDbm0}. */
    static Tone alert(double levelDbm0, Duration duration) {
        return new Tone(List.of(new Partial(2130, levelDbm0), new Partial(2750, levelDbm0)), duration);
    }

    /** Returns the answer tone of V.25. */
    static Tone answer(double levelDbm0, Duration duration) {
        return tone(2100, levelDbm0, duration);
    }

    private static void requireNotNegative(Duration duration) {
        if (duration.isNegative()) {
            throw new IllegalArgumentException("a signal cannot last " + duration);
        }
    }
}
