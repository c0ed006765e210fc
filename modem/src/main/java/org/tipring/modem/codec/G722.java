package org.tipring.modem.codec;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tipring.modem.Sampling;

/**
 * G.722 at 48, 56 and 64 kbit/s.
 *
 * <p>A pair of mirror filters splits 16 kHz audio at 4 kHz, and each half has its own ADPCM. A code is two bits for the
 * high band and then four to six for the low. Only the first four of those drive the adaptation, so the lower rates are
 * the same codes with their last bits dropped.
 */
public final class G722 implements Adpcm {
    /** Half of the symmetric filter, with its taps interleaved. */
    private static final int[] FILTER = {3, -11, 12, 32, -210, 951, 3876, -805, 362, -156, 53, -11};

    private static final int[] LOW_THRESHOLDS = {
        35, 72, 110, 150, 190, 233, 276, 323, 370, 422, 473, 530, 587, 650, 714, 786, 858, 940, 1023, 1121, 1219, 1339,
        1458, 1612, 1765, 1980, 2195, 2557, 2919
    };
    private static final int HIGH_THRESHOLD = 564;

    /** What low-band codes of four, five and six bits stand for. */
    private static final int[][] LOW_LEVELS = {
        levels(1, 0, new int[] {20456, 12896, 8968, 6288, 4240, 2584, 1200}, 0),
        levels(
                2,
                -280,
                new int[] {23352, 17560, 14120, 11664, 9752, 8184, 6864, 5712, 4696, 3784, 2960, 2208, 1520, 880},
                280,
                -280),
        levels(
                4,
                -136,
                new int[] {
                    24808, 21904, 19008, 16704, 14984, 13512, 12280, 11192, 10232, 9360, 8576, 7856, 7192, 6576, 6000,
                    5456, 4944, 4464, 4008, 3576, 3168, 2776, 2400, 2032, 1688, 1360, 1040, 728
                },
                432,
                136,
                -432,
                -136)
    };

    private static final int[] HIGH_LEVELS = {-7408, -1616, 7408, 1616};
    private static final int[] LOW_PULLS = {
        -60, 3042, 1198, 538, 334, 172, 58, -30, 3042, 1198, 538, 334, 172, 58, -30, -60
    };
    private static final int[] HIGH_PULLS = {798, -214, 798, -214};

    private final G722Band low = new G722Band(18_432, 8);
    private final G722Band high = new G722Band(22_528, 10);

    /** The filter's input, newest first. */
    private final int[] history = new int[2 * FILTER.length];

    private final int lowBits;

    /** Takes the bits in a code: 6, 7 or 8. */
    public G722(int bits) {
        if (bits < 6 || bits > 8) {
            throw new IllegalArgumentException("a G.722 code has 6, 7 or 8 bits, not " + bits);
        }
        lowBits = bits - 2;
    }

    @Override
    public int codeBits() {
        return lowBits + 2;
    }

    @Override
    public int sampleRate() {
        return 2 * Sampling.RATE;
    }

    @Override
    public int[] encode(short[] samples) {
        int[] codes = new int[(samples.length + 1) / 2];
        for (int index = 0; index < codes.length; index++) {
            Fixed.push(history, samples[2 * index]);
            Fixed.push(history, 2 * index + 1 < samples.length ? samples[2 * index + 1] : 0);
            int newer = newerPhase();
            int older = olderPhase();
            int whole = quantiseHigh((newer - older) >> 14) << 6 | quantiseLow((newer + older) >> 14);
            codes[index] = whole >> (6 - lowBits);
            adapt(codes[index]);
        }
        return codes;
    }

    @Override
    public short[] decode(int[] codes) {
        short[] samples = new short[2 * codes.length];
        for (int index = 0; index < codes.length; index++) {
            int lower = lowSignal(codes[index]);
            int higher = high.signal(HIGH_LEVELS[codes[index] >> lowBits]);
            adapt(codes[index]);
            Fixed.push(history, lower + higher);
            Fixed.push(history, lower - higher);
            samples[2 * index] = Fixed.saturate(newerPhase() >> 11);
            samples[2 * index + 1] = Fixed.saturate(olderPhase() >> 11);
        }
        return samples;
    }

    /** Returns the low band alone, which is the telephone band at 8 kHz with no need to resample. */
    public short[] decodeLowBand(int[] codes) {
        short[] samples = new short[codes.length];
        for (int index = 0; index < codes.length; index++) {
            samples[index] = (short) (2 * lowSignal(codes[index]));
            adapt(codes[index]);
        }
        return samples;
    }

    private int lowSignal(int code) {
        return low.signal(LOW_LEVELS[lowBits - 4][code & ((1 << lowBits) - 1)]);
    }

    private int quantiseLow(int sample) {
        int error = low.error(sample);
        int magnitude = 0;
        while (magnitude < LOW_THRESHOLDS.length && low.reaches(error, LOW_THRESHOLDS[magnitude])) {
            magnitude++;
        }
        return (error >= 0 ? 61 : magnitude < 2 ? 63 : 33) - magnitude;
    }

    private int quantiseHigh(int sample) {
        int error = high.error(sample);
        return (error >= 0 ? 2 : 0) + (high.reaches(error, HIGH_THRESHOLD) ? 0 : 1);
    }

    private void adapt(int code) {
        int coarse = code >> (lowBits - 4) & 15;
        low.adapt(LOW_LEVELS[0][coarse], LOW_PULLS[coarse]);
        high.adapt(HIGH_LEVELS[code >> lowBits], HIGH_PULLS[code >> lowBits]);
    }

    private int newerPhase() {
        int sum = 0;
        for (int tap = 0; tap < FILTER.length; tap++) {
            sum += history[2 * tap] * FILTER[tap];
        }
        return sum;
    }

    private int olderPhase() {
        int sum = 0;
        for (int tap = 0; tap < FILTER.length; tap++) {
            sum += history[history.length - 1 - 2 * tap] * FILTER[tap];
        }
        return sum;
    }

    /** Each table has some codes that are never sent, then the negative levels, the positive ones, and the smallest. */
    private static int[] levels(int unsent, int unsentLevel, int[] magnitudes, int... smallest) {
        return Stream.of(
                        IntStream.range(0, unsent).map(code -> unsentLevel),
                        IntStream.of(magnitudes).map(magnitude -> -magnitude),
                        IntStream.of(magnitudes),
                        IntStream.of(smallest))
                .flatMapToInt(part -> part)
                .toArray();
    }
}
