package org.tipring.modem.dsp;

import java.util.Arrays;
import org.tipring.modem.Sampling;

/**
 * The short-time spectrum that every detector shares: 16 ms under a Hann window, every 8 ms.
 *
 * <p>This is the only work done on every sample, so it is arranged for the JIT's vectoriser. Many frames are
 * transformed at once, each array holding one point of all of them. A butterfly is then a plain loop over arrays at
 * the same index, which is the one shape that JDK 17 turns into SIMD instructions.
 */
public final class Spectrogram {
    public static final int WINDOW = 128;
    public static final int HOP = 64;
    public static final int BINS = WINDOW / 2;
    public static final double BIN_HZ = (double) Sampling.RATE / WINDOW;
    public static final int MAX_FRAMES = 512;

    /** A real frame is transformed as half as many complex points: even samples real, odd samples imaginary. */
    private static final int POINTS = WINDOW / 2;

    private final float[] window = new float[WINDOW];
    private final float[] cosine = new float[POINTS];
    private final float[] sine = new float[POINTS];
    private float[][] real = new float[POINTS][0];
    private float[][] imaginary = new float[POINTS][0];
    private float[][] power = new float[BINS][0];
    private float[][] powerFrom = new float[BINS + 1][0];
    private long firstStart;
    private int frame;

    public Spectrogram() {
        // Scaled so that a sine's bins add up to its amplitude squared, given the doubling in separate().
        double scale = Math.sqrt(8.0 / 3) / WINDOW;
        for (int index = 0; index < WINDOW; index++) {
            window[index] = (float) (scale * (0.5 - 0.5 * Math.cos(2 * Math.PI * (index + 0.5) / WINDOW)));
        }
        for (int index = 0; index < POINTS; index++) {
            cosine[index] = (float) Math.cos(2 * Math.PI * index / WINDOW);
            sine[index] = (float) -Math.sin(2 * Math.PI * index / WINDOW);
        }
    }

    public static int bin(double frequencyHz) {
        return (int) Math.max(1, Math.min(BINS - 1, Math.round(frequencyHz / BIN_HZ)));
    }

    /** Computes {@code frames} frames, the first of which begins at {@code start}. */
    public void transform(History history, long start, int frames) {
        reserve(frames);
        firstStart = start;
        int from = history.indexOf(start);
        for (int point = 0; point < POINTS / 2; point++) {
            int row = Integer.reverse(point) >>> Integer.numberOfLeadingZeros(POINTS - 1);
            gather(history.samples(), from + 2 * point, real[row], imaginary[row], frames + 1);
            foldHalves(real[row], real[row + 1], 2 * point, frames);
            foldHalves(imaginary[row], imaginary[row + 1], 2 * point + 1, frames);
        }
        for (int span = 2; span < POINTS; span *= 2) {
            stage(span, frames);
        }
        for (int bin = BINS - 1; bin >= 0; bin--) {
            separate(bin, frames);
            add(power[bin], powerFrom[bin + 1], powerFrom[bin], frames);
        }
    }

    /** Chooses which of the computed frames the other methods describe. */
    public void select(int index) {
        frame = index;
    }

    /** Returns the time of the middle of the frame. */
    public long centre() {
        return firstStart + (long) frame * HOP + WINDOW / 2;
    }

    public long end() {
        return centre() + WINDOW / 2;
    }

    /** Returns the power in a bin, in units of a sine's amplitude squared. */
    public float power(int bin) {
        return power[bin][frame];
    }

    /** Returns the power in the bins from {@code first} to {@code last}, both included. */
    public float power(int first, int last) {
        return powerFrom[first][frame] - powerFrom[last + 1][frame];
    }

    /** Returns the strongest bin from {@code first} to {@code last}. */
    public int peak(int first, int last) {
        int peak = first;
        float strongest = 0;
        for (int bin = first; bin <= last; bin++) {
            if (power(bin) > strongest) {
                strongest = power(bin);
                peak = bin;
            }
        }
        return peak;
    }

    /** Returns the frequency of the sine at a peak. Under a Hann window the three magnitudes give it exactly. */
    public double frequencyHz(int peak) {
        double below = Math.sqrt(power(peak - 1));
        double above = Math.sqrt(power(peak + 1));
        return BIN_HZ * (peak + 2 * (above - below) / (below + 2 * Math.sqrt(power(peak)) + above));
    }

    private void reserve(int frames) {
        if (frames > power[0].length) {
            int capacity = Math.min(MAX_FRAMES, 2 * frames);
            real = new float[POINTS][capacity + 1];
            imaginary = new float[POINTS][capacity + 1];
            power = new float[BINS][capacity];
            powerFrom = new float[BINS + 1][capacity];
        }
    }

    private static void gather(float[] samples, int from, float[] even, float[] odd, int count) {
        for (int index = 0; index < count; index++) {
            even[index] = samples[from + index * HOP];
            odd[index] = samples[from + index * HOP + 1];
        }
    }

    /** Applies the window and the first stage. A frame's second half is the next frame's first, so is gathered once. */
    private void foldHalves(float[] early, float[] late, int tap, int frames) {
        System.arraycopy(early, 1, late, 0, frames);
        weighAndFold(early, late, window[tap], window[tap + HOP], frames);
    }

    private void stage(int span, int frames) {
        for (int pair = 0; pair < POINTS / 2; pair++) {
            int upper = pair / span * 2 * span + pair % span;
            butterfly(upper, upper + span, pair % span * POINTS / span, frames);
        }
    }

    private void butterfly(int upper, int lower, int twiddle, int frames) {
        float[] upperReal = real[upper];
        float[] upperImaginary = imaginary[upper];
        float[] lowerReal = real[lower];
        float[] lowerImaginary = imaginary[lower];
        if (twiddle > 0) {
            rotate(lowerReal, lowerImaginary, cosine[twiddle], sine[twiddle], frames);
        }
        sumAndDifference(upperReal, lowerReal, frames);
        sumAndDifference(upperImaginary, lowerImaginary, frames);
    }

    // These three are one matrix product, but JDK 17 does not vectorise the general form.
    private static void weighAndFold(float[] first, float[] second, float firstWeight, float secondWeight, int frames) {
        for (int index = 0; index < frames; index++) {
            float left = firstWeight * first[index];
            float right = secondWeight * second[index];
            first[index] = left + right;
            second[index] = left - right;
        }
    }

    private static void rotate(float[] real, float[] imaginary, float cos, float sin, int frames) {
        for (int index = 0; index < frames; index++) {
            float re = real[index];
            float im = imaginary[index];
            real[index] = re * cos - im * sin;
            imaginary[index] = re * sin + im * cos;
        }
    }

    private static void sumAndDifference(float[] first, float[] second, int frames) {
        for (int index = 0; index < frames; index++) {
            float left = first[index];
            float right = second[index];
            first[index] = left + right;
            second[index] = left - right;
        }
    }

    /** Untangles the spectra of the even and odd samples, joins them into one bin (doubled), and squares it. */
    private void separate(int bin, int frames) {
        int mirror = (POINTS - bin) % POINTS;
        float[] out = power[bin];
        Arrays.fill(out, 0, frames, 0);
        float cos = cosine[bin];
        float sin = sine[bin];
        addSquare(out, real[bin], real[mirror], imaginary[bin], imaginary[mirror], 1 + sin, 1 - sin, cos, cos, frames);
        addSquare(out, real[bin], real[mirror], imaginary[bin], imaginary[mirror], -cos, cos, 1 + sin, sin - 1, frames);
    }

    private static void addSquare(
            float[] out,
            float[] a,
            float[] b,
            float[] c,
            float[] d,
            float wa,
            float wb,
            float wc,
            float wd,
            int frames) {
        for (int index = 0; index < frames; index++) {
            float sum = wa * a[index] + wb * b[index] + wc * c[index] + wd * d[index];
            out[index] += sum * sum;
        }
    }

    private static void add(float[] first, float[] second, float[] sum, int frames) {
        for (int index = 0; index < frames; index++) {
            sum[index] = first[index] + second[index];
        }
    }
}
