package org.tipring.formats.audio;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import org.tipring.modem.SampleSink;

/** Reads the samples that follow a header, passing on each piece as soon as it has come. */
final class BlockReader {
    static final long TO_THE_END = Long.MAX_VALUE;

    /** The receiver is quickest on blocks of about this many samples. */
    private static final int SAMPLES = 32_768;

    private final InputStream stream;
    private final BlockCoding coding;
    private final AudioInfo info;
    private final AudioListener listener;
    private final List<SampleSink> sinks;
    private final byte[] data;
    private final float[][] samples;
    private int held;
    private long total;

    BlockReader(InputStream stream, BlockCoding coding, AudioInfo info, AudioListener listener) {
        this.stream = stream;
        this.coding = coding;
        this.info = info;
        this.listener = listener;
        int blocks = Math.max(1, SAMPLES / coding.blockSamples() / Math.max(1, info.channels() / 2));
        data = new byte[blocks * coding.blockBytes()];
        samples = new float[info.channels()][blocks * coding.blockSamples()];
        sinks = listener.open(info);
    }

    /** Reads {@code length} more bytes, and warns if the stream ends first. */
    void read(long length) throws IOException {
        for (long left = length; left > 0; ) {
            int count = fetch((int) Math.min(data.length - held, left));
            if (count < 0) {
                if (length != TO_THE_END) {
                    listener.warn(String.format(
                            Locale.ROOT,
                            "it is cut off at %.2f s; its header promises %.2f s",
                            seconds(total),
                            seconds(total + left)));
                }
                return;
            }
            left -= count;
            total += count;
            held += count;
            deliver();
        }
    }

    void finish() {
        if (total == 0) {
            listener.warn("it holds no samples");
        }
        sinks.forEach(SampleSink::finish);
    }

    private int fetch(int count) throws IOException {
        try {
            return stream.read(data, held, count);
        } catch (EOFException cutArchive) {
            listener.warn("its compressed data is cut off");
            return -1;
        }
    }

    private void deliver() {
        int blocks = held / coding.blockBytes();
        coding.decode(data, blocks, samples);
        for (int channel = 0; channel < samples.length; channel++) {
            sinks.get(channel).accept(samples[channel], 0, blocks * coding.blockSamples());
        }
        held -= blocks * coding.blockBytes();
        System.arraycopy(data, blocks * coding.blockBytes(), data, 0, held);
    }

    private double seconds(long bytes) {
        return (double) bytes / coding.blockBytes() * coding.blockSamples() / info.rate();
    }
}
