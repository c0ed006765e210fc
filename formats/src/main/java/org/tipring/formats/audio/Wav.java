package org.tipring.formats.audio;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tipring.formats.Input;
import org.tipring.formats.UnreadableException;
import org.tipring.modem.codec.G711;

/** Reads RIFF WAVE files, with the big-endian RIFX and the 64-bit RF64. */
final class Wav {
    private static final int PCM = 0x01;
    private static final int FLOAT = 0x03;
    private static final int A_LAW = 0x06;
    private static final int MU_LAW = 0x07;
    private static final int IMA_ADPCM = 0x11;
    private static final int GSM = 0x31;
    private static final int EXTENSIBLE = 0xFFFE;
    private static final int MAX_FORMAT_CHUNK = 4096;

    /** A program that writes to a pipe cannot know the length, and puts 0 or about the most that fits. */
    private static final long UNKNOWN_FROM = 0x7FFF_0000L;

    /** How much header is kept so that ffmpeg can be given a pipe from its start. */
    private static final int REWIND = 1 << 16;

    private final Input input;
    private final InputStream stream;
    private ByteOrder order = ByteOrder.LITTLE_ENDIAN;

    Wav(Input input) {
        this.input = input;
        stream = input.stream();
    }

    void read(AudioListener listener) throws IOException {
        stream.mark(REWIND);
        if (take(12).get(3) == 'X') {
            order = ByteOrder.BIG_ENDIAN;
        }
        ByteBuffer format = null;
        while (true) {
            ByteBuffer header = take(8);
            String id = StandardCharsets.ISO_8859_1.decode(header.slice(0, 4)).toString();
            long length = Integer.toUnsignedLong(header.getInt(4));
            if (id.equals("data")) {
                if (format == null) {
                    throw new UnreadableException("its WAV header has no format before the samples");
                }
                readSamples(format, length, listener);
                return;
            }
            if (id.equals("fmt ") && length >= 16 && length <= MAX_FORMAT_CHUNK) {
                format = take((int) (length + length % 2));
            } else {
                skip(length + length % 2);
            }
        }
    }

    private void readSamples(ByteBuffer format, long length, AudioListener listener) throws IOException {
        int tag = format.getChar(0) == EXTENSIBLE && format.limit() >= 26 ? format.getChar(24) : format.getChar(0);
        AudioInfo layout = AudioInfo.checked("WAV", Integer.toUnsignedLong(format.getInt(4)), format.getChar(2));
        BlockCoding coding = coding(tag, layout.channels(), format.getChar(12), format.getChar(14));
        if (coding == null) {
            if (input.file().isEmpty()) {
                stream.reset();
            }
            Ffmpeg.read(input, String.format(Locale.ROOT, "WAV with format tag %04X", tag), listener);
            return;
        }
        AudioInfo info = new AudioInfo("WAV, " + coding.name(), layout.rate(), layout.channels());
        BlockReader reader = new BlockReader(stream, coding, info, listener);
        boolean unknown = length == 0 || (length >= UNKNOWN_FROM && (length <= 0x8000_0000L || length >= 0xFFFF_0000L));
        reader.read(unknown ? BlockReader.TO_THE_END : length);
        if (!unknown && hasMoreSamples()) {
            listener.warn(
                    "it goes on past the length in its header, as when a recorder is stopped abruptly; all of it is read");
            reader.read(BlockReader.TO_THE_END);
        }
        reader.finish();
    }

    /** Returns whether what follows is neither another chunk nor a tag. */
    private boolean hasMoreSamples() throws IOException {
        String next = input.peek(256).toLatin1();
        return next.length() == 256 && !next.matches("(?s).?(ID3|TAG|[A-Za-z_][\\w ]{3}).*");
    }

    private @Nullable BlockCoding coding(int tag, int channels, int blockBytes, int bits) {
        int width = blockBytes % channels == 0 && 8 * blockBytes / channels >= bits
                ? blockBytes / channels
                : (bits + 7) / 8;
        Linear.Kind integer = width == 1 ? Linear.Kind.UNSIGNED : Linear.Kind.SIGNED;
        return switch (tag) {
            case PCM -> width >= 1 && width <= Long.BYTES ? new Linear(integer, width, order, channels) : null;
            case FLOAT ->
                width == Float.BYTES || width == Double.BYTES
                        ? new Linear(Linear.Kind.FLOAT, width, order, channels)
                        : null;
            case A_LAW -> new Companded(G711.A_LAW, channels);
            case MU_LAW -> new Companded(G711.MU_LAW, channels);
            case IMA_ADPCM ->
                bits == 4 && blockBytes > 0 && blockBytes % (4 * channels) == 0
                        ? new ImaAdpcm(blockBytes, channels)
                        : null;
            case GSM -> channels == 1 ? Gsm.inWav() : null;
            default -> null;
        };
    }

    private ByteBuffer take(int count) throws IOException {
        byte[] bytes = stream.readNBytes(count);
        if (bytes.length < count) {
            throw new UnreadableException("it is cut off in its WAV header, before any samples");
        }
        return ByteBuffer.wrap(bytes).order(order);
    }

    private void skip(long count) throws IOException {
        for (long left = count; left > 0; left -= MAX_FORMAT_CHUNK) {
            take((int) Math.min(left, MAX_FORMAT_CHUNK));
        }
    }
}
