package org.tipring.formats.audio;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.formats.Input;
import org.tipring.modem.Sampling;
import org.tipring.modem.codec.Adpcm;
import org.tipring.modem.codec.BitOrder;
import org.tipring.modem.codec.G711;
import org.tipring.modem.codec.G722;
import org.tipring.modem.codec.G726;
import org.tipring.modem.codec.GsmEncoder;
import org.tipring.modem.codec.Pcm16;
import org.tipring.videotex.audio.Clip;
import org.tipring.videotex.audio.SoundCoding;
import org.tipring.videotex.audio.SoundHeader;

/**
 * Turns samples into the sound of a videotex page (ETS 300 149), and back.
 *
 * @param order how codes of less than eight bits are packed
 * @param bareGsm whether to write GSM frames as 260 bits, and not as 33 octets; both are read
 */
public record ClipCodec(BitOrder order, boolean bareGsm) {
    public static final ClipCodec DEFAULT = new ClipCodec(BitOrder.HIGH_FIRST, false);

    /** Tells whether there is a codec. The standard only names J.41 and J.42, and any header may pair a codec with any rate. */
    public static boolean supports(SoundHeader header) {
        return header.coding() != SoundCoding.J41
                && header.coding() != SoundCoding.J42
                && header.coding().bitRates().contains(header.effectiveBitRate());
    }

    public static int sampleRate(SoundHeader header) {
        return header.coding() == SoundCoding.G722 ? 2 * Sampling.RATE : Sampling.RATE;
    }

    /** Encodes a recording, with its channels mixed and its rate changed to the codec's. */
    public Clip encode(Input recording, SoundHeader header, Consumer<String> warnings) throws IOException {
        requireCodec(header);
        // GSM's 33 octets are a little more than its rate says.
        long seconds = 8L * Clip.MAX_LENGTH / (header.effectiveBitRate() + 200);
        return encode(Mixdown.read(recording, sampleRate(header), Duration.ofSeconds(seconds), warnings), header);
    }

    /** Encodes samples that are at the codec's {@link #sampleRate}. */
    public Clip encode(short[] samples, SoundHeader header) {
        requireCodec(header);
        Bytes data = switch (header.coding()) {
            case ALAW, ULAW -> {
                G711 law = law(header);
                yield Bytes.of(IntStream.range(0, samples.length)
                        .map(at -> law.encode(samples[at]) & 0xFF)
                        .toArray());
            }
            case GSM -> {
                Bytes frames = new GsmEncoder().encode(samples);
                yield bareGsm ? Gsm.withoutSignatures(frames) : frames;
            }
            default -> {
                Adpcm codec = adpcm(header);
                yield order.pack(codec.encode(samples), codec.codeBits());
            }
        };
        return new Clip(header, data, true);
    }

    public short[] decode(Clip clip) {
        SoundHeader header = clip.header();
        requireCodec(header);
        return switch (header.coding()) {
            case ALAW, ULAW -> decode(new Companded(law(header), 1), clip.data());
            case GSM -> decode(Gsm.standard(), clip.hasGsmSignatures() ? clip.data() : Gsm.withSignatures(clip.data()));
            default -> {
                Adpcm codec = adpcm(header);
                yield codec.decode(order.unpack(clip.data(), codec.codeBits()));
            }
        };
    }

    /** Returns a WAV file of 16-bit samples. */
    public Bytes toWav(Clip clip) {
        short[] samples = decode(clip);
        RawFormat format = new RawFormat(RawFormat.Encoding.S16, sampleRate(clip.header()), 1);
        ByteWriter file = new ByteWriter().bytes(Sound.wavHeader(format, 2L * samples.length));
        for (short sample : samples) {
            file.u16le(sample & 0xFFFF);
        }
        return file.toBytes();
    }

    private static short[] decode(BlockCoding coding, Bytes data) {
        short[] samples = new short[data.length() / coding.blockBytes() * coding.blockSamples()];
        float[][] block = new float[1][coding.blockSamples()];
        byte[] octets = data.toArray();
        for (int from = 0, to = 0; to < samples.length; from += coding.blockBytes()) {
            coding.decode(Arrays.copyOfRange(octets, from, from + coding.blockBytes()), 1, block);
            for (float sample : block[0]) {
                samples[to++] = Pcm16.toShort(sample);
            }
        }
        return samples;
    }

    private static G711 law(SoundHeader header) {
        return header.coding() == SoundCoding.ALAW ? G711.A_LAW : G711.MU_LAW;
    }

    private static Adpcm adpcm(SoundHeader header) {
        int bits = header.bitRate() / Sampling.RATE;
        return header.coding() == SoundCoding.G722 ? new G722(bits) : new G726(bits);
    }

    private static void requireCodec(SoundHeader header) {
        if (!supports(header)) {
            throw new IllegalArgumentException("there is no codec for " + header.describe());
        }
    }
}
