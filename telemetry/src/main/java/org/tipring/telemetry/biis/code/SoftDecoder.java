package org.tipring.telemetry.biis.code;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tipring.modem.ffsk.SoftBits;

/**
 * Corrects a codeword by changing only what the modem was unsure of (Chase's method).
 *
 * <p>Any pattern of changes makes a wrong word check about once in 30,000 times. So a pattern is believed only if the
 * modem's own odds make it far likelier than that. In a fade no pattern is, and the block is refused.
 */
public final class SoftDecoder {
    private static final int WEAKEST_EDGES = 10;
    private static final double LEAST_LOG_PROBABILITY = Math.log(0.002);

    private SoftDecoder() {}

    /** Decodes 64 bits. */
    public static Optional<Decoded> decode(SoftBits heard) {
        if (heard.length() != Codeword.BITS) {
            throw new IllegalArgumentException("a codeword is 64 bits, not " + heard.length());
        }
        long bits = hardBits(heard);
        int syndrome = Codeword.syndrome(bits);
        if (syndrome == 0) {
            return Correction.NONE.decode(bits);
        }
        double allRight = -IntStream.rangeClosed(0, Codeword.BITS)
                .mapToDouble(edge -> Math.log1p(Math.exp(-heard.edgeCertainty(edge))))
                .sum();
        int[] weakest = IntStream.rangeClosed(0, Codeword.BITS)
                .boxed()
                .sorted(Comparator.comparingDouble(heard::edgeCertainty))
                .limit(WEAKEST_EDGES)
                .mapToInt(Integer::intValue)
                .toArray();
        return search(heard, weakest, 0, new Guess(bits, allRight))
                .map(guess -> new Decoded(Codeword.unchecked(guess.bits()), Long.bitCount(guess.bits() ^ bits)));
    }

    /** Returns the first 64 bits as they were heard. */
    public static long hardBits(SoftBits heard) {
        long bits = 0;
        for (int index = 0; index < Codeword.BITS; index++) {
            bits = (bits << 1) | (heard.get(index) ? 1 : 0);
        }
        return bits;
    }

    private record Guess(long bits, double logProbability) {}

    /** Returns the likeliest codeword that changing some of the edges from {@code from} on makes of a guess. */
    private static Optional<Guess> search(SoftBits heard, int[] edges, int from, Guess guess) {
        if (guess.logProbability() < LEAST_LOG_PROBABILITY) {
            return Optional.empty();
        }
        if (Codeword.syndrome(guess.bits()) == 0) {
            return Optional.of(guess);
        }
        return IntStream.range(from, edges.length)
                .mapToObj(index -> search(
                        heard,
                        edges,
                        index + 1,
                        new Guess(
                                guess.bits() ^ bitsBeside(edges[index]),
                                guess.logProbability() - heard.edgeCertainty(edges[index]))))
                .flatMap(Optional::stream)
                .max(Comparator.comparingDouble(Guess::logProbability));
    }

    private static long bitsBeside(int edge) {
        long before = edge == 0 ? 0 : Long.MIN_VALUE >>> (edge - 1);
        long after = edge == Codeword.BITS ? 0 : Long.MIN_VALUE >>> edge;
        return before | after;
    }
}
