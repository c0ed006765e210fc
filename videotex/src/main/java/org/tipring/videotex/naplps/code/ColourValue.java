package org.tipring.videotex.naplps.code;

import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.tipring.core.Bytes;

/** A colour as it is sent: bits of green, red and blue in turn, the most significant first (X3.110 Figure 12). */
public record ColourValue(long bits, int length) {
    /** Where green, red and blue are in {@code 0xRRGGBB}. */
    private static final int[] SHIFTS = {8, 16, 0};

    /** Returns the leading bits of {@code 0xRRGGBB} that fill some bytes of numeric data. */
    public static ColourValue of(int rgb, int bytes) {
        long bits = 0;
        for (int index = 0; index < 6 * bytes; index++) {
            int level = (rgb >> SHIFTS[index % 3] & 0xFF) * 0x0101;
            bits = bits << 1 | (level >> (15 - index / 3) & 1);
        }
        return new ColourValue(bits, 6 * bytes);
    }

    /** Returns {@code 0xRRGGBB}, where all ones is full intensity however few they are (5.3.2.5.1). */
    public int stretched() {
        return rgb((level, depth) -> depth == 0 ? 0 : (int) Math.round(255.0 * level / ((1 << depth) - 1)));
    }

    /** Returns {@code 0xRRGGBB} as a VGA shows it when each primary is padded with zeros, or cut, to six bits. */
    public int padded() {
        return rgb((level, depth) -> {
            int six = level << 6 >> depth;
            return six << 2 | six >> 4;
        });
    }

    /** Returns the numeric data. */
    public Bytes pack() {
        return Bytes.of(IntStream.rangeClosed(1, length / 6)
                .map(count -> 0x40 | (int) (bits >> (length - 6 * count) & 0x3F))
                .toArray());
    }

    private int rgb(IntBinaryOperator intensity) {
        int rgb = 0;
        for (int primary = 0; primary < 3; primary++) {
            int level = 0;
            int depth = 0;
            for (int index = primary; index < length; index += 3) {
                level = level << 1 | (int) (bits >> (length - 1 - index) & 1);
                depth++;
            }
            rgb |= intensity.applyAsInt(level, depth) << SHIFTS[primary];
        }
        return rgb;
    }
}
