package org.tipring.videotex.minitel.correction;

import java.util.Optional;
import java.util.stream.IntStream;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;
import org.tipring.videotex.EvenParity;

/** A block: 15 words of data, a CRC, and a zero. */
public final class CorrectionBlock {
    public static final int LENGTH = 17;

    static final int DATA_LENGTH = 15;

    /** Blocks are numbered modulo this. */
    static final int NUMBERS = 16;

    /** Added to a block's number in NAK and SYN sequences. */
    static final int NUMBER_BIAS = 0x40;

    /** x^7 + x^3 + 1. */
    private static final int GENERATOR = 0x89;

    private CorrectionBlock() {}

    /** Tells whether a code needs DLE before it while the procedure runs. */
    public static boolean needsEscape(int code) {
        return code == Controls.NUL || code == Controls.DLE || code == Controls.NAK || code == Controls.SYN;
    }

    /** Returns the block for up to 15 codes, which have their escapes already. */
    static Bytes of(Bytes codes) {
        Bytes data = EvenParity.add(codes).concat(Bytes.copyOf(new byte[DATA_LENGTH - codes.length()]));
        return data.concat(Bytes.of(crc(data), Controls.NUL));
    }

    /** Returns the codes in a block, after repairing one wrong bit, or nothing if it is beyond repair. */
    public static Optional<Bytes> read(Bytes block) {
        int[] suspects = IntStream.rangeClosed(0, DATA_LENGTH)
                .filter(index -> !EvenParity.isRight(block.get(index)))
                .toArray();
        if (suspects.length > 1 || block.get(LENGTH - 1) != Controls.NUL) {
            return Optional.empty();
        }
        return (suspects.length == 0 ? IntStream.of(-1) : IntStream.range(8 * suspects[0], 8 * suspects[0] + 8))
                .mapToObj(bit -> bit < 0 ? block : flipped(block, bit))
                .filter(candidate -> crc(candidate) == candidate.get(DATA_LENGTH))
                .findFirst()
                .map(CorrectionBlock::unchecked);
    }

    /** Returns the codes in a block, right or wrong, without padding and escapes. */
    public static Bytes unchecked(Bytes block) {
        ByteWriter codes = new ByteWriter();
        boolean escaped = false;
        for (int index = 0; index < DATA_LENGTH; index++) {
            int code = block.get(index) & Controls.DEL;
            if (escaped || (code != Controls.NUL && code != Controls.DLE)) {
                codes.u8(code);
            }
            escaped = !escaped && code == Controls.DLE;
        }
        return codes.toBytes();
    }

    private static Bytes flipped(Bytes block, int bit) {
        byte[] words = block.toArray();
        words[bit / 8] ^= (byte) (1 << (bit % 8));
        return Bytes.copyOf(words);
    }

    /** The bits are taken parity first, which is the reverse of their order on the line. */
    private static int crc(Bytes words) {
        int remainder = 0;
        for (int bit = 0; bit < 8 * DATA_LENGTH; bit++) {
            remainder = remainder << 1 ^ (words.get(bit / 8) << (bit % 8) & 0x80);
            remainder ^= (remainder & 0x80) == 0 ? 0 : GENERATOR;
        }
        return EvenParity.word(remainder);
    }
}
