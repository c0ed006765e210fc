package org.tipring.interop;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.tipring.core.Bytes;
import org.tipring.modem.codec.Pcm16;
import org.tipring.modem.line.Device;

/**
 * spandsp's V.22bis modem, on a line. It moves bare bits, so characters are framed here, as 8N1. It sends no answer tone.
 */
public final class SpandspV22 implements Device, AutoCloseable {
    private static final int TRAINED = -4;
    private static final int CHARACTER_BITS = 10;

    /** It sends this much more than it is asked to, as measured. */
    private static final double EXCESS_DB = 1.5;

    /** Gives the next bit to send. */
    public interface BitSource extends Callback {
        int invoke(Pointer user);
    }

    /** The library holds only their addresses. */
    private final BitSource bitSource = user -> nextBit();

    private final Spandsp.BitCallback bitSink = (user, value) -> take(value);
    private final IntFunction<Bytes> source;
    private final IntConsumer received;
    private final Pointer state;
    private int trainings;
    private int sending = 1;
    private int word;
    private int position;

    public SpandspV22(int bitRate, boolean calling, double levelDbm0, IntFunction<Bytes> source, IntConsumer received) {
        this.source = source;
        this.received = received;
        state = Spandsp.create("v22bis_init", bitRate, 0, calling ? 1 : 0, bitSource, 0L, bitSink, 0L);
        Spandsp.call("v22bis_tx_power", state, (float) (levelDbm0 - EXCESS_DB));
    }

    /** Returns how often it has said that it is trained. */
    public int trainings() {
        return trainings;
    }

    public int bitRate() {
        return Spandsp.call("v22bis_get_current_bit_rate", state);
    }

    public void retrain() {
        Spandsp.call("v22bis_request_retrain", state, bitRate());
    }

    @Override
    public void hear(float[] samples, int offset, int length) {
        Spandsp.call("v22bis_rx", state, Spandsp.pcm(Arrays.copyOfRange(samples, offset, offset + length)), length);
    }

    @Override
    public void miss(int length) {
        Spandsp.call("v22bis_rx_fillin", state, length);
    }

    @Override
    public void speak(float[] samples, int offset, int length) {
        short[] pcm = new short[length];
        Spandsp.call("v22bis_tx", state, pcm, length);
        for (int index = 0; index < length; index++) {
            samples[offset + index] = Pcm16.toFloat(pcm[index]);
        }
    }

    @Override
    public void close() {
        Spandsp.call("v22bis_free", state);
    }

    /** The bits of a character wait in {@code sending}, below a one that marks their end. */
    private int nextBit() {
        if (sending == 1) {
            Bytes next = source.apply(1);
            sending = next.isEmpty() ? 0b11 : 0b11 << (CHARACTER_BITS - 1) | next.get(0) << 1;
        }
        int bit = sending & 1;
        sending >>= 1;
        return bit;
    }

    private void take(int value) {
        if (value < 0) {
            trainings += value == TRAINED ? 1 : 0;
            position = 0;
        } else if (position > 0 || value == 0) {
            word = word >> 1 | value << (CHARACTER_BITS - 1);
            position = (position + 1) % CHARACTER_BITS;
            if (position == 0) {
                received.accept(word >> 1 & 0xFF);
            }
        }
    }
}
