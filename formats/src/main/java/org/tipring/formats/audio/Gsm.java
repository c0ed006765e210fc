package org.tipring.formats.audio;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rubycoder.gsm.GSMDecoder;
import org.rubycoder.gsm.InvalidGSMFrameException;
import org.tipring.core.Bytes;
import org.tipring.modem.codec.BitOrder;
import org.tipring.modem.codec.Pcm16;

/**
 * GSM 06.10. The usual frame is the nibble D and then 260 bits, each field high bit first. WAV packs two frames into 65
 * bytes, each field low bit first.
 */
final class Gsm implements BlockCoding {
    private static final int FRAME_BYTES = 33;
    private static final int FRAME_BITS = 260;
    private static final int FRAME_SAMPLES = 160;
    private static final int SIGNATURE = 0xD0;

    /** GSM 06.10 table 1.1: eight filter coefficients, then four sub-frames. */
    private static final int[] FIELD_BITS = ("66554433" + ("7226" + "3".repeat(13)).repeat(4))
            .chars()
            .map(digit -> digit - '0')
            .toArray();

    private final GSMDecoder decoder = new GSMDecoder();
    private final int[] samples = new int[FRAME_SAMPLES];
    private final int framesPerBlock;

    private Gsm(int framesPerBlock) {
        this.framesPerBlock = framesPerBlock;
    }

    static Gsm standard() {
        return new Gsm(1);
    }

    static Gsm inWav() {
        return new Gsm(2);
    }

    static Bytes withoutSignatures(Bytes frames) {
        int[] nibbles = BitOrder.HIGH_FIRST.unpack(frames, 4);
        return BitOrder.HIGH_FIRST.pack(
                IntStream.range(0, nibbles.length)
                        .filter(at -> at % (2 * FRAME_BYTES) != 0)
                        .map(at -> nibbles[at])
                        .toArray(),
                4);
    }

    static Bytes withSignatures(Bytes bare) {
        int[] nibbles = BitOrder.HIGH_FIRST.unpack(bare, 4);
        return BitOrder.HIGH_FIRST.pack(
                IntStream.range(0, nibbles.length)
                        .flatMap(at -> at % (FRAME_BITS / 4) == 0
                                ? IntStream.of(SIGNATURE >> 4, nibbles[at])
                                : IntStream.of(nibbles[at]))
                        .toArray(),
                4);
    }

    @Override
    public String name() {
        return "GSM 06.10";
    }

    @Override
    public int blockBytes() {
        return framesPerBlock == 1 ? FRAME_BYTES : 2 * FRAME_BITS / 8;
    }

    @Override
    public int blockSamples() {
        return framesPerBlock * FRAME_SAMPLES;
    }

    @Override
    public void decode(byte[] data, int blocks, float[][] out) {
        for (int frame = 0; frame < blocks * framesPerBlock; frame++) {
            try {
                decoder.decode(
                        framesPerBlock == 1
                                ? Arrays.copyOfRange(data, frame * FRAME_BYTES, (frame + 1) * FRAME_BYTES)
                                : repacked(data, frame * FRAME_BITS),
                        samples);
            } catch (InvalidGSMFrameException noSignature) {
                Arrays.fill(samples, 0);
            }
            for (int index = 0; index < FRAME_SAMPLES; index++) {
                out[0][frame * FRAME_SAMPLES + index] = Pcm16.toFloat((short) samples[index]);
            }
        }
    }

    private static byte[] repacked(byte[] data, int firstBit) {
        byte[] frame = new byte[FRAME_BYTES];
        frame[0] = (byte) SIGNATURE;
        int done = 0;
        for (int width : FIELD_BITS) {
            for (int bit = 0; bit < width; bit++) {
                int from = firstBit + done + bit;
                int to = 4 + done + width - 1 - bit;
                frame[to / 8] |= (byte) ((data[from / 8] >> (from % 8) & 1) << (7 - to % 8));
            }
            done += width;
        }
        return frame;
    }
}
