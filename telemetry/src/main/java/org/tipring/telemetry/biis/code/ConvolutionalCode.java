package org.tipring.telemetry.biis.code;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tipring.modem.Bits;
import org.tipring.modem.ffsk.SoftBits;

/**
 * The optional rate-1/2 code of ETS 300 230 clause 5.6.2. Each bit of a codeword is followed by the sum of the bits
 * three and six before it, counted round the end ("tail-biting"). The clause does not say which way its shifts go; in
 * annex K they are delays.
 */
public final class ConvolutionalCode {
    public static final int BITS = 2 * Codeword.BITS;

    /** Taking every third bit, round and round, visits all 64 and leaves annex K's code, which has four states. */
    private static final int STRIDE = 3;

    private static final int STATES = 4;

    private ConvolutionalCode() {}

    public static Bits encode(Codeword codeword) {
        long information = codeword.bits();
        long redundancy = redundancy(information);
        return Bits.of(BITS, index -> (index % 2 == 0 ? information : redundancy) << (index / 2) < 0);
    }

    /** Decodes 128 bits by the clause's rule, which corrects any burst of six. */
    public static Optional<Decoded> decode(Bits received) {
        requireLength(received.length());
        long information = alternate(received, 0);
        long syndrome = alternate(received, 1) ^ redundancy(information);
        long errors = Long.rotateLeft(syndrome, 3) & Long.rotateLeft(syndrome, 6) & ~Long.rotateLeft(syndrome, 9);
        return checked(information ^ errors, received);
    }

    /** Decodes 128 bits by Viterbi's method, and failing that by the clause's rule, since a click sounds certain. */
    public static Optional<Decoded> decode(SoftBits heard) {
        requireLength(heard.length());
        Bits received = Bits.of(BITS, heard::get);
        Path best = IntStream.range(0, STATES)
                .mapToObj(state -> bestLoop(heard, state))
                .min(Comparator.comparingDouble(Path::cost))
                .orElseThrow();
        return checked(best.bits(), received).or(() -> decode(received));
    }

    private record Path(long bits, double cost) {}

    /** Returns the cheapest path that starts and ends in a state. A state is the last two bits, the latest lowest. */
    private static Path bestLoop(SoftBits heard, int start) {
        Path[] paths = new Path[STATES];
        Arrays.setAll(paths, state -> new Path(0, state == start ? 0 : Double.POSITIVE_INFINITY));
        for (int step = 0; step < Codeword.BITS; step++) {
            int index = step * STRIDE % Codeword.BITS;
            Path[] next = new Path[STATES];
            for (int state = 0; state < STATES; state++) {
                Path one = extend(heard, index, paths, state >> 1, state & 1);
                Path other = extend(heard, index, paths, (state >> 1) | 2, state & 1);
                next[state] = one.cost() <= other.cost() ? one : other;
            }
            paths = next;
        }
        return paths[start];
    }

    private static Path extend(SoftBits heard, int index, Path[] paths, int state, int bit) {
        double cost = cost(heard, 2 * index, bit) + cost(heard, 2 * index + 1, Integer.bitCount(state) & 1);
        return new Path(paths[state].bits() | ((long) bit << (Codeword.BITS - 1 - index)), paths[state].cost() + cost);
    }

    private static double cost(SoftBits heard, int index, int bit) {
        return heard.get(index) == (bit == 1) ? 0 : heard.certainty(index);
    }

    private static Optional<Decoded> checked(long bits, Bits received) {
        int changed =
                Long.bitCount(bits ^ alternate(received, 0)) + Long.bitCount(redundancy(bits) ^ alternate(received, 1));
        return Codeword.check(bits).map(codeword -> new Decoded(codeword, changed));
    }

    private static long redundancy(long information) {
        return Long.rotateRight(information, 3) ^ Long.rotateRight(information, 6);
    }

    /** Returns the information (from 0) or the redundancy (from 1), as it was received. */
    public static long alternate(Bits received, int first) {
        long bits = 0;
        for (int index = first; index < BITS; index += 2) {
            bits = (bits << 1) | (received.get(index) ? 1 : 0);
        }
        return bits;
    }

    private static void requireLength(int length) {
        if (length != BITS) {
            throw new IllegalArgumentException("a coded block is 128 bits, not " + length);
        }
    }
}
