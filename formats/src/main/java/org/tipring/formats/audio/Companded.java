package org.tipring.formats.audio;

import org.tipring.modem.codec.G711;
import org.tipring.modem.codec.Pcm16;

/** Interleaved G.711. */
final class Companded implements BlockCoding {
    private final G711 law;
    private final int channels;
    private final float[] values = new float[256];

    Companded(G711 law, int channels) {
        this.law = law;
        this.channels = channels;
        for (int code = 0; code < values.length; code++) {
            values[code] = Pcm16.toFloat(law.decode((byte) code));
        }
    }

    @Override
    public String name() {
        return law == G711.A_LAW ? "A-law" : "mu-law";
    }

    @Override
    public int blockBytes() {
        return channels;
    }

    @Override
    public int blockSamples() {
        return 1;
    }

    @Override
    public void decode(byte[] data, int blocks, float[][] out) {
        for (int channel = 0; channel < channels; channel++) {
            float[] samples = out[channel];
            for (int index = 0; index < blocks; index++) {
                samples[index] = values[data[index * channels + channel] & 0xFF];
            }
        }
    }
}
