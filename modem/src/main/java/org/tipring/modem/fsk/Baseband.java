package org.tipring.modem.fsk;

import org.tipring.modem.Sampling;
import org.tipring.modem.dsp.History;
import org.tipring.modem.dsp.LowPass;

/**
 * One band of the line as complex samples, in which a tone is a steady rotation with no mirror image. Hum, ringing and
 * the other direction's channel are gone.
 *
 * <p>Slow modes are decimated, so that a bit always has about seven samples or more. Positions count those samples,
 * and sample n is taken to last from position n to n + 1.
 */
final class Baseband {
    private static final int CAPACITY = 2048;
    private static final double SAMPLES_PER_BIT = 20.0 / 3;

    private final History history;
    private final int decimation;
    private final double bandwidth;
    private final float[] realTaps;
    private final float[] imaginaryTaps;
    private final float[] real = new float[CAPACITY];
    private final float[] imaginary = new float[CAPACITY];
    private long start;
    private long end = Long.MIN_VALUE;

    Baseband(History history, Passband band) {
        this.history = history;
        decimation = (int) Math.max(1, Math.round(Sampling.RATE / band.baud() / SAMPLES_PER_BIT));
        double widthHz = band.highEdgeHz() - band.lowEdgeHz();
        LowPass prototype = new LowPass(widthHz / 2 / Sampling.RATE, band.transitionHz() / Sampling.RATE, 50);
        double centre = Sampling.radiansPerSample(band.lowEdgeHz() + widthHz / 2);
        realTaps = new float[prototype.halfLength() + 1];
        imaginaryTaps = new float[realTaps.length];
        double noiseGain = 0;
        for (int tap = 0; tap < realTaps.length; tap++) {
            // The middle tap is applied from both sides.
            double weight = (tap == 0 ? 1 : 2) * prototype.at(tap);
            realTaps[tap] = (float) (weight * Math.cos(centre * tap));
            imaginaryTaps[tap] = (float) (weight * Math.sin(centre * tap));
            noiseGain += weight * prototype.at(tap);
        }
        bandwidth = noiseGain * decimation;
    }

    /** Returns the filter's noise bandwidth as a share of this sample rate. */
    double bandwidth() {
        return bandwidth;
    }

    int decimation() {
        return decimation;
    }

    /** Returns how far the filter looks to each side, in line samples. */
    int reach() {
        return realTaps.length - 1;
    }

    long positionOf(long time) {
        return Math.floorDiv(time, decimation);
    }

    long timeOf(double position) {
        return Math.round((position - 0.5) * decimation + 0.5);
    }

    /** Returns the position after the last sample. */
    long end() {
        return end;
    }

    /** Makes the samples from position {@code from} on available, as far as the line up to {@code now} allows. */
    void fill(long from, long now) {
        if (from > end) {
            start = from;
            end = from;
        }
        long limit = positionOf(now - 1 - reach()) + 1;
        for (; end < limit; end++) {
            filter(history.samples(), history.indexOf(end * decimation), (int) end & (CAPACITY - 1));
        }
    }

    /** Makes earlier samples available too. Most wakings are false, and never need them. */
    void fillBack(long from) {
        while (start > from) {
            start--;
            filter(history.samples(), history.indexOf(start * decimation), (int) start & (CAPACITY - 1));
        }
    }

    float real(long position) {
        return real[(int) position & (CAPACITY - 1)];
    }

    float imaginary(long position) {
        return imaginary[(int) position & (CAPACITY - 1)];
    }

    /** Returns the line's own sample, with no filter. */
    float unfiltered(long position) {
        return history.samples()[history.indexOf(position * decimation)];
    }

    float power(long position) {
        return real(position) * real(position) + imaginary(position) * imaginary(position);
    }

    private void filter(float[] samples, int middle, int slot) {
        float realSum = 0;
        float imaginarySum = 0;
        for (int tap = 0; tap < realTaps.length; tap++) {
            float earlier = samples[middle - tap];
            float later = samples[middle + tap];
            realSum += realTaps[tap] * (earlier + later);
            imaginarySum += imaginaryTaps[tap] * (earlier - later);
        }
        real[slot] = realSum;
        imaginary[slot] = imaginarySum;
    }
}
