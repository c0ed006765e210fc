package org.tipring.interop;

import java.util.ArrayDeque;
import java.util.Queue;
import org.tipring.modem.SampleSink;
import org.tipring.modem.codec.Resampler;
import org.tipring.modem.line.Device;

/** A device whose crystal runs fast or slow, which moves its carriers and its symbol rate together. */
public final class OffClock implements Device {
    /** Only the ratio of the two rates matters, and this allows steps of 10 ppm. */
    private static final int RATE = 100_000;

    private final Device device;
    private final SampleSink toDevice;
    private final SampleSink toLine;
    private final Queue<Float> spoken = new ArrayDeque<>();
    private final float[] block = new float[16];

    public OffClock(Device device, int partsPerMillion) {
        this.device = device;
        int own = RATE + partsPerMillion / 10;
        toDevice = Resampler.between(RATE, own, new Into(device::hear));
        toLine = Resampler.between(own, RATE, new Into((samples, offset, length) -> {
            for (int index = offset; index < offset + length; index++) {
                spoken.add(samples[index]);
            }
        }));
    }

    @Override
    public void hear(float[] samples, int offset, int length) {
        toDevice.accept(samples, offset, length);
    }

    @Override
    public void miss(int length) {
        toDevice.accept(new float[length]);
    }

    @Override
    public void speak(float[] samples, int offset, int length) {
        while (spoken.size() < length) {
            device.speak(block, 0, block.length);
            toLine.accept(block);
        }
        for (int index = offset; index < offset + length; index++) {
            samples[index] = spoken.remove();
        }
    }

    private interface Blocks {
        void accept(float[] samples, int offset, int length);
    }

    private record Into(Blocks blocks) implements SampleSink {
        @Override
        public void accept(float[] samples, int offset, int length) {
            blocks.accept(samples, offset, length);
        }

        @Override
        public void gap(int length) {
            accept(new float[length]);
        }

        @Override
        public void finish() {}
    }
}
