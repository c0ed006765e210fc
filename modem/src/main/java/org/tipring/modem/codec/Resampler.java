package org.tipring.modem.codec;

import java.util.Arrays;
import org.tipring.modem.SampleSink;
import org.tipring.modem.dsp.LowPass;

/**
 * Changes the sample rate of a stream, by any ratio, without moving anything in time.
 *
 * <p>It is flat to 85 % of the lower rate's Nyquist frequency, which at 8 kHz is the whole telephone band, and keeps
 * aliases in that range 70 dB down.
 */
public final class Resampler implements SampleSink {
    public static final int MIN_RATE = 1000;
    public static final int MAX_RATE = 768_000;

    /** Output times are rounded to this many places between input samples, if the ratio needs more. */
    private static final int MAX_PHASES = 1024;

    private static final int BLOCK = 4096;

    private final SampleSink next;
    private final int fromRate;
    private final int toRate;
    private final int reach;
    private final float[][] phases;
    private final float[] input;
    private final float[] output = new float[BLOCK];

    /** The stream position of {@code input[0]}; negative at first, as silence comes before the stream. */
    private long inputStart;

    private int inputLength;
    private long produced;

    private Resampler(int fromRate, int toRate, SampleSink next) {
        this.next = next;
        this.fromRate = fromRate;
        this.toRate = toRate;
        double nyquist = 0.5 * Math.min(fromRate, toRate) / fromRate;
        LowPass filter = new LowPass(nyquist, 0.3 * nyquist, 70);
        reach = filter.halfLength();
        phases = new float[Math.min(MAX_PHASES, toRate / greatestDivisor(fromRate, toRate))][2 * reach];
        for (int phase = 0; phase < phases.length; phase++) {
            for (int tap = 0; tap < 2 * reach; tap++) {
                phases[phase][tap] = (float) filter.at(tap - reach + 1 - (double) phase / phases.length);
            }
        }
        input = new float[BLOCK + 2 * reach];
        restartAt(0);
    }

    /** Returns a sink at {@code fromRate} that feeds {@code next} at {@code toRate}. */
    public static SampleSink between(int fromRate, int toRate, SampleSink next) {
        if (Math.min(fromRate, toRate) < MIN_RATE || Math.max(fromRate, toRate) > MAX_RATE) {
            throw new IllegalArgumentException(
                    "sample rates must be " + MIN_RATE + " to " + MAX_RATE + " Hz, not " + fromRate + " and " + toRate);
        }
        return fromRate == toRate ? next : new Resampler(fromRate, toRate, next);
    }

    @Override
    public void accept(float[] samples, int offset, int length) {
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, BLOCK - reach);
            System.arraycopy(samples, offset + done, input, inputLength, count);
            inputLength += count;
            done += count;
            convert();
        }
    }

    @Override
    public void gap(int length) {
        long resumeAt = inputStart + inputLength + length;
        drain();
        long due = (resumeAt * toRate + fromRate - 1) / fromRate;
        while (produced < due) {
            int lost = (int) Math.min(due - produced, Integer.MAX_VALUE);
            next.gap(lost);
            produced += lost;
        }
        restartAt(resumeAt);
    }

    @Override
    public void finish() {
        drain();
        next.finish();
    }

    private void drain() {
        Arrays.fill(input, inputLength, inputLength + reach, 0);
        inputLength += reach;
        convert();
    }

    private void restartAt(long position) {
        Arrays.fill(input, 0, reach, 0);
        inputStart = position - reach;
        inputLength = reach;
    }

    private void convert() {
        int count = 0;
        while (firstTap() + 2 * reach <= inputLength) {
            float[] taps = phases[(int) (produced * fromRate % toRate * phases.length / toRate)];
            output[count++] = dot(taps, firstTap());
            produced++;
            if (count == BLOCK) {
                next.accept(output, 0, count);
                count = 0;
            }
        }
        next.accept(output, 0, count);
        int spent = Math.min(firstTap(), inputLength);
        System.arraycopy(input, spent, input, 0, inputLength - spent);
        inputStart += spent;
        inputLength -= spent;
    }

    private int firstTap() {
        return (int) (produced * fromRate / toRate - reach + 1 - inputStart);
    }

    /** Two sums, so that each addition need not wait for the one before. */
    private float dot(float[] taps, int from) {
        float even = 0;
        float odd = 0;
        for (int tap = 0; tap < taps.length; tap += 2) {
            even += taps[tap] * input[from + tap];
            odd += taps[tap + 1] * input[from + tap + 1];
        }
        return even + odd;
    }

    private static int greatestDivisor(int first, int second) {
        return second == 0 ? first : greatestDivisor(second, first % second);
    }
}
