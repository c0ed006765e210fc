package org.tipring.modem.dsp;

import java.util.Arrays;

/** The recent past of a stream, addressed by sample count, so that a detector can go back to where a signal began. */
public final class History {
    /** How far back from the start of the latest block samples are kept. Before the stream there is silence. */
    public static final int DEPTH = 4096;

    private float[] samples = new float[2 * DEPTH];
    private long start = -DEPTH;
    private int length = DEPTH;

    private long streamEnd = Long.MAX_VALUE;

    public History() {}

    public void append(float[] block, int offset, int count) {
        makeRoom(count);
        System.arraycopy(block, offset, samples, length, count);
        length += count;
    }

    public void appendSilence(int count) {
        makeRoom(count);
        Arrays.fill(samples, length, length + count, 0);
        length += count;
    }

    /** Moves time on without storing anything. What is kept must be silence already. */
    public void skip(long count) {
        start += count;
    }

    /** Returns the time of the next sample. */
    public long end() {
        return start + length;
    }

    /** Says that the stream has ended, and that whatever follows is only there to flush the filters. */
    public void markStreamEnd() {
        streamEnd = end();
    }

    /** Returns {@code time}, or the end of the stream if that is earlier. */
    public long withinStream(long time) {
        return Math.min(time, streamEnd);
    }

    /** Returns the store itself, to be read at {@link #indexOf} until the next append. */
    public float[] samples() {
        return samples;
    }

    public int indexOf(long time) {
        return (int) (time - start);
    }

    private void makeRoom(int count) {
        if (length + count > samples.length) {
            float[] target = DEPTH + count > samples.length ? new float[DEPTH + count] : samples;
            System.arraycopy(samples, length - DEPTH, target, 0, DEPTH);
            samples = target;
            start += length - DEPTH;
            length = DEPTH;
        }
    }
}
