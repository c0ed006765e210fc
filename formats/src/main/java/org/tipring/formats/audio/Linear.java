package org.tipring.formats.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.tipring.modem.codec.Pcm16;

/** Interleaved linear PCM. */
record Linear(Kind kind, int width, ByteOrder order, int channels) implements BlockCoding {
    /** Float files may go over full scale, but not by this much unless they are damaged. */
    private static final double LARGEST_FLOAT = 1e5;

    enum Kind {
        SIGNED,
        UNSIGNED,
        FLOAT
    }

    @Override
    public String name() {
        return 8 * width + "-bit " + (kind == Kind.FLOAT ? "float" : "PCM");
    }

    @Override
    public int blockBytes() {
        return width * channels;
    }

    @Override
    public int blockSamples() {
        return 1;
    }

    @Override
    public void decode(byte[] data, int blocks, float[][] out) {
        ByteBuffer buffer = ByteBuffer.wrap(data).order(order);
        for (int channel = 0; channel < channels; channel++) {
            if (width == 2 && kind == Kind.SIGNED && order == ByteOrder.LITTLE_ENDIAN) {
                decodeShorts(data, 2 * channel, blockBytes(), out[channel], blocks);
                continue;
            }
            for (int index = 0; index < blocks; index++) {
                out[channel][index] = sample(buffer, index * blockBytes() + channel * width);
            }
        }
    }

    /** Nearly all recordings are of this kind, so it has a loop of its own. */
    private static void decodeShorts(byte[] data, int first, int stride, float[] out, int count) {
        for (int index = 0, at = first; index < count; index++, at += stride) {
            out[index] = Pcm16.toFloat((short) (data[at + 1] << 8 | (data[at] & 0xFF)));
        }
    }

    private float sample(ByteBuffer buffer, int at) {
        if (kind == Kind.FLOAT) {
            double value = width == Float.BYTES ? buffer.getFloat(at) : buffer.getDouble(at);
            return Math.abs(value) < LARGEST_FLOAT ? (float) value : 0;
        }
        int value = 0;
        for (int rank = 0; rank < Math.min(width, Integer.BYTES); rank++) {
            int octet = buffer.get(order == ByteOrder.BIG_ENDIAN ? at + rank : at + width - 1 - rank) & 0xFF;
            value |= octet << (24 - 8 * rank);
        }
        return (kind == Kind.UNSIGNED ? value ^ Integer.MIN_VALUE : value) * 0x1p-31f;
    }
}
