package org.tipring.modem.codec;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/**
 * The encoder of GSM 06.10 (clause 4.2). Every 20 ms it takes out of speech what eight reflection coefficients predict,
 * then what the last pitch period predicts, and sends every third sample of the little that is left.
 */
public final class GsmEncoder {
    public static final int FRAME_SAMPLES = 160;

    private static final int SIGNATURE = 0xD;
    private static final int SUBFRAME = 40;
    private static final int LONGEST_LAG = 120;
    private static final int PULSES = 13;

    /** The long-term gain's decision levels DLB, and its values QLB. */
    private static final int[] GAIN_THRESHOLDS = {6554, 16384, 26214};

    private static final int[] GAINS = {3277, 11469, 21299, 32767};
    private static final int[] WEIGHTING = {-134, -374, 0, 2054, 5741, 8192, 5741, 2054, 0, -374, -134};

    /** For each mantissa of a block's maximum: its inverse NRFAC, and itself, FAC. */
    private static final int[] INVERSE_MANTISSAS = {29128, 26215, 23832, 21846, 20165, 18725, 17476, 16384};

    private static final int[] MANTISSAS = {18431, 20479, 22527, 24575, 26623, 28671, 30719, 32767};

    private final GsmShortTerm shortTerm = new GsmShortTerm();

    /** The short-term residual as the decoder will have it, oldest first. */
    private final int[] past = new int[LONGEST_LAG];

    private final int[] bits = new int[8 * 33];
    private int bitCount;
    private int lastInput;
    private long offsetFree;
    private int lastOffsetFree;

    public GsmEncoder() {}

    /** Returns frames of 33 octets: the nibble D, and the fields of table 1.1. The last is filled with silence. */
    public Bytes encode(short[] samples) {
        ByteWriter frames = new ByteWriter();
        for (int at = 0; at < samples.length; at += FRAME_SAMPLES) {
            int[] signal = preprocess(Arrays.copyOfRange(samples, at, at + FRAME_SAMPLES));
            bitCount = 0;
            put(SIGNATURE, 4);
            int[] ratios = shortTerm.whiten(signal);
            for (int index = 0; index < ratios.length; index++) {
                put(ratios[index], GsmShortTerm.codeBits(index));
            }
            for (int from = 0; from < FRAME_SAMPLES; from += SUBFRAME) {
                encodeSubframe(Arrays.copyOfRange(signal, from, from + SUBFRAME));
            }
            frames.bytes(BitOrder.HIGH_FIRST.pack(bits, 1));
        }
        return frames.toBytes();
    }

    /** Keeps 13 bits, removes any offset, and stresses the high frequencies. */
    private int[] preprocess(short[] samples) {
        int[] signal = new int[FRAME_SAMPLES];
        for (int at = 0; at < FRAME_SAMPLES; at++) {
            int input = samples[at] >> 3 << 2;
            offsetFree = ((long) (input - lastInput) << 15) + ((offsetFree * 32_735 + 16_384) >> 15);
            lastInput = input;
            int sample = (short) ((offsetFree + 16_384) >> 15);
            signal[at] = Fixed.saturate(sample + Fixed.rounded(lastOffsetFree, -28_180));
            lastOffsetFree = sample;
        }
        return signal;
    }

    private void encodeSubframe(int[] residual) {
        int peak = Fixed.peak(residual);
        int scale = peak == 0 ? 6 : Math.max(0, Fixed.bitLength(peak) - 9);
        int lag = SUBFRAME;
        long best = 0;
        for (int trial = SUBFRAME; trial <= LONGEST_LAG; trial++) {
            long correlation = 0;
            for (int at = 0; at < SUBFRAME; at++) {
                correlation += (long) (residual[at] >> scale) * past[LONGEST_LAG + at - trial];
            }
            if (correlation > best) {
                best = correlation;
                lag = trial;
            }
        }
        int[] predicted = Arrays.copyOfRange(past, LONGEST_LAG - lag, LONGEST_LAG - lag + SUBFRAME);
        int gain = gain((2 * best) >> (6 - scale), predicted);
        put(lag, 7);
        put(gain, 2);

        Arrays.setAll(predicted, at -> Fixed.rounded(GAINS[gain], predicted[at]));
        Arrays.setAll(residual, at -> Fixed.saturate(residual[at] - predicted[at]));
        int[] excitation = encodePulses(residual);
        System.arraycopy(past, SUBFRAME, past, 0, LONGEST_LAG - SUBFRAME);
        for (int at = 0; at < SUBFRAME; at++) {
            past[LONGEST_LAG - SUBFRAME + at] = Fixed.saturate(excitation[at] + predicted[at]);
        }
    }

    private static int gain(long correlation, int[] earlier) {
        long power = 2
                * IntStream.of(earlier)
                        .mapToLong(sample -> (long) (sample >> 3) * (sample >> 3))
                        .sum();
        if (correlation <= 0 || correlation >= power) {
            return correlation <= 0 ? 0 : GAINS.length - 1;
        }
        int shift = Fixed.headroom((int) power);
        long numerator = correlation << shift >> 16;
        long denominator = power << shift >> 16;
        return (int) IntStream.of(GAIN_THRESHOLDS)
                .filter(threshold -> numerator > (denominator * threshold) >> 15)
                .count();
    }

    /** Codes the strongest grid of every third sample, and returns it as the decoder will have it. */
    private int[] encodePulses(int[] residual) {
        int[] weighted =
                IntStream.range(0, SUBFRAME).map(at -> weigh(residual, at)).toArray();
        int grid = 0;
        for (int trial = 1; trial < 4; trial++) {
            grid = energy(pulses(weighted, trial)) > energy(pulses(weighted, grid)) ? trial : grid;
        }
        int[] pulses = pulses(weighted, grid);
        int peak = Fixed.peak(pulses);
        int segment = Fixed.bitLength(peak >> 9);
        int maximum = (peak >> (segment + 5)) + (segment << 3);
        put(grid, 2);
        put(maximum, 6);

        // The maximum as a float, whose mantissa has three bits after a leading 1.
        int exponent = maximum > 15 ? (maximum >> 3) - 1 : 0;
        int mantissa = maximum - (exponent << 3);
        for (; mantissa < 8; exponent--) {
            mantissa = mantissa << 1 | 1;
        }
        int shift = 6 - exponent;
        int[] excitation = new int[SUBFRAME];
        for (int index = 0; index < PULSES; index++) {
            int level = ((short) (pulses[index] << shift) * INVERSE_MANTISSAS[mantissa - 8]) >> 27;
            put(level + 4, 3);
            int value = Fixed.rounded(MANTISSAS[mantissa - 8], (2 * level + 1) << 12);
            excitation[grid + 3 * index] = (value + (1 << shift >> 1)) >> shift;
        }
        return excitation;
    }

    private static int weigh(int[] residual, int centre) {
        int sum = 4096;
        for (int tap = 0; tap < WEIGHTING.length; tap++) {
            int at = centre + tap - WEIGHTING.length / 2;
            sum += at >= 0 && at < SUBFRAME ? residual[at] * WEIGHTING[tap] : 0;
        }
        return Fixed.saturate(sum >> 13);
    }

    private static int[] pulses(int[] weighted, int grid) {
        return IntStream.range(0, PULSES)
                .map(index -> weighted[grid + 3 * index])
                .toArray();
    }

    private static int energy(int[] pulses) {
        return IntStream.of(pulses).map(pulse -> (pulse >> 2) * (pulse >> 2)).sum();
    }

    private void put(int value, int width) {
        for (int bit = width - 1; bit >= 0; bit--) {
            bits[bitCount++] = value >> bit & 1;
        }
    }
}
