package org.tipring.modem.codec;

import java.util.Arrays;
import java.util.stream.IntStream;

/** GSM 06.10's model of the vocal tract: a lattice filter, whose coefficients are sent as log-area ratios. */
final class GsmShortTerm {
    private static final int ORDER = 8;

    /** Each ratio is quantised as A times itself plus B. INVA undoes A. */
    private static final int[] SLOPES = {20480, 20480, 20480, 20480, 13964, 15360, 8534, 9036};

    private static final int[] OFFSETS = {0, 0, 2048, -2560, 94, -1792, -341, -1144};
    private static final int[] INVERSE_SLOPES = {13107, 13107, 13107, 13107, 19223, 17476, 31454, 29708};

    /** The first three of these parts of a frame pass from the last frame's ratios to its own. */
    private static final int[] PART_STARTS = {0, 13, 27, 40, GsmEncoder.FRAME_SAMPLES};

    private final int[] delays = new int[ORDER];
    private int[] lastRatios = new int[ORDER];

    static int codeBits(int index) {
        return 6 - index / 2;
    }

    /** Replaces a frame by its residual, and returns the codes of the ratios. */
    int[] whiten(int[] signal) {
        int[] reflections = reflections(autocorrelation(signal));
        int[] codes = new int[ORDER];
        int[] ratios = new int[ORDER];
        for (int index = 0; index < ORDER; index++) {
            int half = 1 << (codeBits(index) - 1);
            int scaled = ((SLOPES[index] * toRatio(reflections[index])) >> 15) + OFFSETS[index];
            int level = Fixed.clamp((scaled + 256) >> 9, -half, half - 1);
            codes[index] = level + half;
            ratios[index] = Fixed.saturate(
                    2 * Fixed.rounded(INVERSE_SLOPES[index], Fixed.saturate((level << 10) - 2 * OFFSETS[index])));
        }
        for (int part = 0; part < PART_STARTS.length - 1; part++) {
            for (int index = 0; index < ORDER; index++) {
                reflections[index] = toReflection(blend(lastRatios[index], ratios[index], part));
            }
            for (int at = PART_STARTS[part]; at < PART_STARTS[part + 1]; at++) {
                signal[at] = filter(signal[at], reflections);
            }
        }
        lastRatios = ratios;
        return codes;
    }

    /** A loud frame is scaled down for the sums and then up again, and so loses its last bits for good. */
    private static int[] autocorrelation(int[] signal) {
        int scale = Math.max(0, Fixed.bitLength(Fixed.peak(signal)) - 11);
        Arrays.setAll(signal, at -> Fixed.rounded(signal[at], 1 << (15 - scale)));
        int[] sums = new int[ORDER + 1];
        Arrays.setAll(
                sums,
                lag -> 2
                        * IntStream.range(lag, signal.length)
                                .map(at -> signal[at] * signal[at - lag])
                                .sum());
        Arrays.setAll(signal, at -> (short) (signal[at] << scale));
        return sums;
    }

    /** The Schur recursion. */
    private static int[] reflections(int[] sums) {
        int[] reflections = new int[ORDER];
        int[] forward = IntStream.of(sums)
                .map(sum -> sum << Fixed.headroom(sums[0]) >> 16)
                .toArray();
        int[] backward = forward.clone();
        for (int stage = 0; stage < ORDER && forward[0] >= Fixed.magnitude(forward[1]) && forward[0] > 0; stage++) {
            int size = Math.min(Short.MAX_VALUE, (Fixed.magnitude(forward[1]) << 15) / forward[0]);
            int reflection = forward[1] > 0 ? -size : size;
            reflections[stage] = reflection;
            forward[0] = Fixed.saturate(forward[0] + Fixed.rounded(forward[1], reflection));
            for (int lag = 1; lag < ORDER - stage; lag++) {
                forward[lag] = Fixed.saturate(forward[lag + 1] + Fixed.rounded(backward[lag], reflection));
                backward[lag] = Fixed.saturate(backward[lag] + Fixed.rounded(forward[lag + 1], reflection));
            }
        }
        return reflections;
    }

    /** Three straight lines stand for the logarithm. */
    private static int toRatio(int reflection) {
        int size = Fixed.magnitude(reflection);
        return Integer.signum(reflection)
                * (size < 22_118 ? size >> 1 : size < 31_130 ? size - 11_059 : (size - 26_112) << 2);
    }

    private static int toReflection(int ratio) {
        int size = Fixed.magnitude(ratio);
        return Integer.signum(ratio)
                * (size < 11_059 ? size << 1 : size < 20_070 ? size + 11_059 : Fixed.saturate((size >> 2) + 26_112));
    }

    private static int blend(int last, int next, int part) {
        return switch (part) {
            case 0 -> (last >> 2) + (next >> 2) + (last >> 1);
            case 1 -> (last >> 1) + (next >> 1);
            case 2 -> (last >> 2) + (next >> 2) + (next >> 1);
            default -> next;
        };
    }

    private int filter(int sample, int[] reflections) {
        int forward = sample;
        int backward = sample;
        for (int stage = 0; stage < ORDER; stage++) {
            int delayed = delays[stage];
            delays[stage] = backward;
            backward = Fixed.saturate(delayed + Fixed.rounded(reflections[stage], forward));
            forward = Fixed.saturate(forward + Fixed.rounded(reflections[stage], delayed));
        }
        return forward;
    }
}
