package org.tipring.formats.audio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.modem.SampleBuffer;
import org.tipring.modem.SampleSink;
import org.tipring.modem.Sampling;
import org.tipring.modem.codec.G711;
import org.tipring.modem.codec.Pcm16;
import org.tipring.modem.codec.Resampler;

/** A short recording held in memory, to be written as a file. */
public final class Sound {
    private static final Map<RawFormat.Encoding, Integer> WAV_TAGS =
            Map.of(RawFormat.Encoding.S16, 1, RawFormat.Encoding.ALAW, 6, RawFormat.Encoding.ULAW, 7);

    private final List<float[]> channels;
    private final int rate;

    private Sound(List<float[]> channels, int rate) {
        this.channels = channels;
        this.rate = rate;
    }

    /** Takes each channel's samples at 8 kHz. Shorter channels end in silence. */
    public static Sound of(List<float[]> channels) {
        int length = channels.stream().mapToInt(samples -> samples.length).max().orElseThrow();
        return new Sound(
                channels.stream().map(samples -> Arrays.copyOf(samples, length)).toList(), Sampling.RATE);
    }

    public Sound resampled(int newRate) {
        return new Sound(
                channels.stream().map(samples -> resampled(samples, newRate)).toList(), newRate);
    }

    /** Returns the sum of the channels, as a two-wire line carries both directions. */
    public Sound mixed() {
        float[] sum = new float[channels.get(0).length];
        for (float[] samples : channels) {
            for (int index = 0; index < sum.length; index++) {
                sum[index] += samples[index];
            }
        }
        return new Sound(List.of(sum), rate);
    }

    public int channelCount() {
        return channels.size();
    }

    public Sound channel(int index) {
        return new Sound(List.of(channels.get(index)), rate);
    }

    public Bytes toRaw(RawFormat.Encoding encoding) {
        return interleaved(encoding, ByteOrder.LITTLE_ENDIAN);
    }

    public Bytes toWav(RawFormat.Encoding encoding) {
        Bytes data = toRaw(encoding);
        return wavHeader(new RawFormat(encoding, rate, channels.size()), data.length())
                .concat(data)
                .concat(data.length() % 2 == 0 ? Bytes.EMPTY : Bytes.of(0));
    }

    /** Returns what goes before so many bytes of samples to make a WAV file of them. */
    public static Bytes wavHeader(RawFormat format, long dataBytes) {
        int width = format.encoding() == RawFormat.Encoding.S16 ? 2 : 1;
        Bytes fields = new ByteWriter()
                .u16le(WAV_TAGS.getOrDefault(format.encoding(), 0))
                .u16le(format.channels())
                .u32le(format.rate())
                .u32le((long) format.rate() * width * format.channels())
                .u16le(width * format.channels())
                .u16le(8 * width)
                .toBytes();
        // Formats other than PCM end with the size of their extension.
        Bytes description = width == 2 ? fields : fields.concat(Bytes.of(0, 0));
        Bytes chunks = Bytes.ofLatin1("WAVE")
                .concat(chunkHeader("fmt ", description.length()))
                .concat(description)
                .concat(chunkHeader("data", dataBytes));
        return chunkHeader("RIFF", chunks.length() + dataBytes + dataBytes % 2).concat(chunks);
    }

    public Bytes toAu(RawFormat.Encoding encoding) {
        Bytes data = interleaved(encoding, ByteOrder.BIG_ENDIAN);
        return new ByteWriter()
                .bytes(Bytes.ofLatin1(".snd"))
                .u32be(Au.HEADER + 4L)
                .u32be(data.length())
                .u32be(
                        encoding == RawFormat.Encoding.S16
                                ? Au.PCM_16
                                : encoding == RawFormat.Encoding.ALAW ? Au.A_LAW : Au.MU_LAW)
                .u32be(rate)
                .u32be(channels.size())
                .u32be(0)
                .bytes(data)
                .toBytes();
    }

    private static Bytes chunkHeader(String name, long length) {
        return new ByteWriter().bytes(Bytes.ofLatin1(name)).u32le(length).toBytes();
    }

    private Bytes interleaved(RawFormat.Encoding encoding, ByteOrder order) {
        int length = channels.get(0).length;
        byte[] bytes = new byte[length * channels.size() * (encoding == RawFormat.Encoding.S16 ? 2 : 1)];
        ByteBuffer data = ByteBuffer.wrap(bytes).order(order);
        for (int index = 0; index < length; index++) {
            for (float[] samples : channels) {
                short sample = Pcm16.toShort(samples[index]);
                switch (encoding) {
                    case S16 -> data.putShort(sample);
                    case ALAW -> data.put(G711.A_LAW.encode(sample));
                    case ULAW -> data.put(G711.MU_LAW.encode(sample));
                    case GSM -> throw new IllegalArgumentException("GSM can be read but not written");
                }
            }
        }
        return Bytes.copyOf(bytes);
    }

    private float[] resampled(float[] samples, int newRate) {
        SampleBuffer buffer = new SampleBuffer();
        SampleSink resampler = Resampler.between(rate, newRate, buffer);
        resampler.accept(samples);
        resampler.finish();
        return buffer.toArray();
    }
}
