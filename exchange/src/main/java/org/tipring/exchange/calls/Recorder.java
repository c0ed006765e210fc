package org.tipring.exchange.calls;

import java.util.Arrays;
import org.tipring.modem.Sampling;
import org.tipring.modem.codec.G711;
import org.tipring.modem.codec.Pcm16;
import org.tipring.modem.line.Device;

/** Puts what a device hears on a tape's first channel, and what it says on the second. */
final class Recorder implements Device {
    /** The two directions have clocks of their own. If one gets this far ahead, the other is padded with silence. */
    private static final int MAX_SKEW = Sampling.RATE;

    private static final byte SILENCE = G711.A_LAW.encode((short) 0);

    private final Device device;
    private final Tape tape;
    /** Pairs of samples, of which either channel may have filled more. */
    private final byte[] pairs = new byte[2 * (MAX_SKEW + 1)];

    private final int[] filled = new int[2];

    Recorder(Device device, Tape tape) {
        this.device = device;
        this.tape = tape;
        Arrays.fill(pairs, SILENCE);
    }

    @Override
    public void hear(float[] samples, int offset, int length) {
        record(0, samples, offset, length);
        device.hear(samples, offset, length);
    }

    @Override
    public void miss(int length) {
        record(0, new float[length], 0, length);
        device.miss(length);
    }

    @Override
    public void speak(float[] samples, int offset, int length) {
        device.speak(samples, offset, length);
        record(1, samples, offset, length);
    }

    void finish() {
        write(Math.max(filled[0], filled[1]));
    }

    private void record(int channel, float[] samples, int offset, int length) {
        for (int index = 0; index < length; index++) {
            if (filled[channel] == MAX_SKEW) {
                write(Math.max(filled[1 - channel], MAX_SKEW / 8));
            }
            pairs[2 * filled[channel]++ + channel] = G711.A_LAW.encode(Pcm16.toShort(samples[offset + index]));
        }
    }

    private void write(int count) {
        tape.append(pairs, 2 * count);
        System.arraycopy(pairs, 2 * count, pairs, 0, pairs.length - 2 * count);
        Arrays.fill(pairs, pairs.length - 2 * count, pairs.length, SILENCE);
        Arrays.setAll(filled, channel -> Math.max(0, filled[channel] - count));
    }
}
