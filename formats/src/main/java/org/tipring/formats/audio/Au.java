package org.tipring.formats.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.tipring.formats.Input;
import org.tipring.formats.UnreadableException;
import org.tipring.modem.codec.G711;

/** Reads Sun and NeXT audio files. */
final class Au {
    static final int HEADER = 24;
    static final int MU_LAW = 1;
    static final int PCM_16 = 3;
    static final int A_LAW = 27;
    private static final int MAX_HEADER = 1 << 20;

    private Au() {}

    static void read(Input input, AudioListener listener) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(input.peek(HEADER).toArray());
        int offset = header.limit() < HEADER ? HEADER : header.getInt(4);
        if (offset < HEADER || offset > MAX_HEADER) {
            throw new UnreadableException("its AU header puts the samples at byte " + offset);
        }
        if (input.peek(offset).length() < offset) {
            throw new UnreadableException("it is cut off in its AU header, before any samples");
        }
        AudioInfo layout = AudioInfo.checked("AU", header.getInt(16), header.getInt(20));
        int channels = layout.channels();
        int encoding = header.getInt(12);
        BlockCoding coding = switch (encoding) {
            case MU_LAW -> new Companded(G711.MU_LAW, channels);
            case A_LAW -> new Companded(G711.A_LAW, channels);
            case 2, PCM_16, 4, 5 -> new Linear(Linear.Kind.SIGNED, encoding - 1, ByteOrder.BIG_ENDIAN, channels);
            case 6, 7 -> new Linear(Linear.Kind.FLOAT, 4 * (encoding - 5), ByteOrder.BIG_ENDIAN, channels);
            default -> null;
        };
        if (coding == null) {
            Ffmpeg.read(input, "AU with encoding " + encoding, listener);
            return;
        }
        input.stream().readNBytes(offset);
        AudioInfo info = new AudioInfo("AU, " + coding.name(), layout.rate(), channels);
        BlockReader reader = new BlockReader(input.stream(), coding, info, listener);
        reader.read(header.getInt(8) > 0 ? header.getInt(8) : BlockReader.TO_THE_END);
        reader.finish();
    }
}
