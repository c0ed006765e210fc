package org.tipring.modem.codec;

import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.modem.Sampling;

/**
 * G.726 at 24, 32 and 40 kbit/s, which were G.721 and G.723 in 1988.
 *
 * <p>A code is the difference between a sample and its prediction, in steps of a logarithmic scale that follows the
 * signal's level: quickly for speech, slowly for a modem. Samples have 14 bits within the codec. Names in capitals are
 * the recommendation's.
 */
public final class G726 implements Adpcm {
    private static final int LEAST_SCALE = 544;
    private static final int MOST_SCALE = 5120;

    /** For each magnitude: where the next begins, its logarithm (DQLN), its pull on the scale (W) and on the speed (F). */
    private final int[] thresholds;

    private final int[] levels;
    private final int[] scalePulls;
    private final int[] speedPulls;

    private final int bits;
    private final int topCode;
    private final G726Predictor predictor;

    /** YU and YL. */
    private int fastScale = LEAST_SCALE;

    private int slowScale = LEAST_SCALE << 6;

    /** DMS and DML, whose difference moves AP, the share of the fast scale. */
    private int shortMean;

    private int longMean;
    private int speed;

    /** Takes the bits in a code: 3, 4 or 5. */
    public G726(int bits) {
        switch (bits) {
            case 3 -> {
                thresholds = new int[] {8, 218, 331};
                levels = new int[] {-2048, 135, 273, 373};
                scalePulls = new int[] {-4, 30, 137, 582};
                speedPulls = new int[] {0, 1, 2, 7};
            }
            case 4 -> {
                thresholds = new int[] {-124, 80, 178, 246, 300, 349, 400};
                levels = new int[] {-2048, 4, 135, 213, 273, 323, 373, 425};
                scalePulls = new int[] {-12, 18, 41, 64, 112, 198, 355, 1122};
                speedPulls = new int[] {0, 0, 0, 1, 1, 1, 3, 7};
            }
            case 5 -> {
                thresholds = new int[] {-122, -16, 68, 139, 198, 250, 298, 339, 378, 413, 445, 475, 502, 528, 553};
                levels = new int[] {-2048, -66, 28, 104, 169, 224, 274, 318, 358, 395, 429, 459, 488, 514, 539, 566};
                scalePulls = new int[] {14, 14, 24, 39, 40, 41, 58, 100, 141, 179, 219, 280, 358, 440, 529, 696};
                speedPulls = new int[] {0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 2, 3, 4, 5, 6, 6};
            }
            default -> throw new IllegalArgumentException("a G.726 code has 3, 4 or 5 bits, not " + bits);
        }
        this.bits = bits;
        topCode = (1 << bits) - 1;
        predictor = new G726Predictor(bits == 5 ? 9 : 8);
    }

    @Override
    public int codeBits() {
        return bits;
    }

    @Override
    public int sampleRate() {
        return Sampling.RATE;
    }

    @Override
    public int[] encode(short[] samples) {
        int[] codes = new int[samples.length];
        for (int index = 0; index < samples.length; index++) {
            codes[index] = quantise((samples[index] >> 2) - predictor.estimate(), scale());
            reconstruct(codes[index]);
        }
        return codes;
    }

    @Override
    public short[] decode(int[] codes) {
        short[] samples = new short[codes.length];
        for (int index = 0; index < codes.length; index++) {
            samples[index] = Fixed.saturate(4 * reconstruct(codes[index]));
        }
        return samples;
    }

    /**
     * Decodes to A-law with the synchronous coding adjustment: a sample is moved one step if the next encoder would not
     * otherwise give the same code, so that a chain of codecs loses no more than one does.
     */
    public Bytes decodeToALaw(int[] codes) {
        ByteWriter octets = new ByteWriter();
        int sign = 1 << (bits - 1);
        for (int code : codes) {
            int estimate = predictor.estimate();
            int scale = scale();
            int signal = reconstruct(code);
            byte companded = G711.A_LAW.encode(Fixed.saturate(signal == Short.MIN_VALUE ? -1 : 4 * signal));
            int again = quantise((G711.A_LAW.decode(companded) >> 2) - estimate, scale);
            octets.u8(stepALaw(companded, Integer.compare(code ^ sign, again ^ sign)));
        }
        return octets.toBytes();
    }

    private static int stepALaw(byte code, int steps) {
        int magnitude = (code ^ 0x55) & 0x7F;
        int rank = Fixed.clamp((code < 0 ? magnitude : ~magnitude) + steps, -128, 127);
        return (rank < 0 ? ~rank : 0x80 | rank) ^ 0x55;
    }

    /** Y, a logarithm. */
    private int scale() {
        int slow = slowScale >> 6;
        return slow + (fastScale - slow) * Math.min(speed >> 2, 64) / 64;
    }

    private int quantise(int difference, int scale) {
        int size = Math.abs(difference);
        int exponent = Math.max(Fixed.bitLength(size) - 1, 0);
        int logarithm = (exponent << 7) + ((size << 7 >> exponent) & 127) - (scale >> 2);
        int magnitude = 0;
        while (magnitude < thresholds.length && thresholds[magnitude] <= logarithm) {
            magnitude++;
        }
        // The code of all zeros is never sent.
        return difference < 0 || magnitude == 0 ? topCode - magnitude : magnitude;
    }

    /** Returns the signal SR that a code stands for, and adapts to it. */
    private int reconstruct(int code) {
        boolean negative = code > topCode / 2;
        int magnitude = negative ? topCode - code : code;
        int scale = scale();
        int logarithm = levels[magnitude] + (scale >> 2);
        int difference = logarithm < 0 ? 0 : (128 + (logarithm & 127)) << (logarithm >> 7) >> 7;
        boolean transition = predictor.hearsTone() && difference > transitionThreshold();
        int signal = predictor.adapt(negative, difference, transition);

        fastScale = Fixed.clamp(scale + ((32 * scalePulls[magnitude] - scale) >> 5), LEAST_SCALE, MOST_SCALE);
        slowScale += fastScale + (-slowScale >> 6);
        shortMean += (512 * speedPulls[magnitude] - shortMean) >> 5;
        longMean += (2048 * speedPulls[magnitude] - longMean) >> 7;
        boolean changing = scale < 1536 || predictor.hearsTone() || Math.abs(4 * shortMean - longMean) >= longMean >> 3;
        speed = transition ? 256 : speed + (((changing ? 512 : 0) - speed) >> 4);
        return signal;
    }

    /** A jump of this size in a steady tone is an FSK modem changing its frequency. */
    private int transitionThreshold() {
        int exponent = slowScale >> 15;
        int level = exponent > 9 ? 31 << 10 : (32 + (slowScale >> 10 & 31)) << exponent;
        return (level + (level >> 1)) >> 1;
    }
}
