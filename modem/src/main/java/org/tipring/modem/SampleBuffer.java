package org.tipring.modem;

import java.util.Arrays;

/** Collects a short stream of samples in memory. A gap becomes silence. */
public final class SampleBuffer implements SampleSink {
    /** 256 MB, or over two hours at 8 kHz. */
    public static final int MAX_SAMPLES = 1 << 26;

    private float[] samples = new float[1024];
    private int count;

    public SampleBuffer() {}

    @Override
    public void accept(float[] block, int offset, int length) {
        gap(length);
        System.arraycopy(block, offset, samples, count - length, length);
    }

    @Override
    public void gap(int length) {
        if (length < 0 || length > MAX_SAMPLES - count) {
            throw new IllegalArgumentException("a sound in memory has at most " + MAX_SAMPLES + " samples");
        }
        count += length;
        if (count > samples.length) {
            samples = Arrays.copyOf(samples, Math.min(MAX_SAMPLES, 2 * count));
        }
    }

    @Override
    public void finish() {}

    public float[] toArray() {
        return Arrays.copyOf(samples, count);
    }
}
