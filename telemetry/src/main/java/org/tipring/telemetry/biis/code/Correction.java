package org.tipring.telemetry.biis.code;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The four ways to use the redundancy on bits of which nothing else is known (ETS 300 230 clause 5.6.1). The more a way
 * corrects, the less it detects.
 */
public enum Correction {
    /** Detects five errors, or a burst of 16. */
    NONE(LongStream.empty()),
    /** Corrects one error. Detects four, or a burst of 11. */
    SINGLE(bursts(1)),
    /** Corrects two errors. Detects three. */
    DOUBLE(bursts(1).flatMap(first -> bursts(1).map(second -> first | second))),
    /** Corrects one burst of up to five bits. */
    BURST(bursts(5));

    // Map.copyOf makes it immutable, which its type cannot say.
    @SuppressWarnings("ImmutableEnumChecker")
    private final Map<Integer, Long> errorsBySyndrome;

    Correction(LongStream patterns) {
        errorsBySyndrome = Map.copyOf(LongStream.concat(LongStream.of(0), patterns)
                .distinct()
                .boxed()
                .collect(Collectors.toMap(Codeword::effect, errors -> errors)));
    }

    public Optional<Decoded> decode(long bits) {
        return Optional.ofNullable(errorsBySyndrome.get(Codeword.syndrome(bits)))
                .map(errors -> new Decoded(Codeword.unchecked(bits ^ errors), Long.bitCount(errors)));
    }

    private static LongStream bursts(int longest) {
        return LongStream.range(1, 1L << longest)
                .flatMap(burst -> IntStream.rangeClosed(0, Long.numberOfLeadingZeros(burst))
                        .mapToLong(shift -> burst << shift));
    }
}
