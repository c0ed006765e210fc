package org.tipring.analyser.report;

import java.time.Duration;
import java.util.Arrays;
import org.tipring.modem.SampleSink;
import org.tipring.modem.Sampling;
import org.tipring.modem.codec.Pcm16;

/** Keeps the start of one channel on its way to the analyser. */
final class Track implements SampleSink {
    static final Duration LONGEST = Duration.ofMinutes(5);

    private final int channel;
    private final SampleSink next;
    private final Runnable checkpoint;
    private short[] kept = new short[0];
    private long capacity = Sampling.samples(LONGEST);
    private long position;

    Track(int channel, long start, SampleSink next, Runnable checkpoint) {
        this.channel = channel;
        this.next = next;
        this.checkpoint = checkpoint;
        position = start;
    }

    @Override
    public void accept(float[] samples, int offset, int length) {
        checkpoint.run();
        int room = (int) Math.max(0, Math.min(length, capacity - position));
        if (room > 0 && position + room > kept.length) {
            kept = Arrays.copyOf(kept, (int) Math.min(capacity, 2 * (position + room)));
        }
        for (int index = 0; index < room; index++) {
            kept[(int) position + index] = Pcm16.toShort(samples[offset + index]);
        }
        position += length;
        next.accept(samples, offset, length);
    }

    @Override
    public void gap(int length) {
        position += length;
        next.gap(length);
    }

    @Override
    public void finish() {
        next.finish();
    }

    void discard() {
        capacity = 0;
    }

    int channel() {
        return channel;
    }

    int length() {
        return (int) Math.min(position, capacity);
    }

    boolean isCut() {
        return position > capacity;
    }

    float[] samples(int length) {
        float[] samples = new float[length];
        for (int index = 0; index < Math.min(length, kept.length); index++) {
            samples[index] = Pcm16.toFloat(kept[index]);
        }
        return samples;
    }
}
