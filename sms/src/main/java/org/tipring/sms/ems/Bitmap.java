package org.tipring.sms.ems;

import java.util.Locale;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.tipring.core.ByteReader;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;

/**
 * A picture (annex E.3 to E.5).
 *
 * @param bits the pixels in rows from the top, high bit first, with no padding between rows
 */
public record Bitmap(int width, int height, Depth depth, Bytes bits) implements EmsObject {
    public static final int MAX_SIDE = 255;
    private static final int LEVEL = 0x55;

    /** The colours that a picture can have. */
    public enum Depth {
        /** 1 is black. */
        BLACK_AND_WHITE(2, 1),
        /** 0 is black. */
        GREY(3, 2),
        /** Two bits each of red, green and blue. */
        COLOUR(4, 6);

        private final int type;
        private final int bits;

        Depth(int type, int bits) {
            this.type = type;
            this.bits = bits;
        }

        static Depth ofType(int type) {
            return Stream.of(values())
                    .filter(depth -> depth.type == type)
                    .findFirst()
                    .orElseThrow();
        }

        /** Returns the nearest of its colours to {@code 0xRRGGBB}. */
        public int nearest(int rgb) {
            return rgb(code(rgb));
        }

        private int code(int rgb) {
            int luma = (299 * (rgb >> 16 & 0xFF) + 587 * (rgb >> 8 & 0xFF) + 114 * (rgb & 0xFF)) / 1000;
            return switch (this) {
                case BLACK_AND_WHITE -> luma < 0x80 ? 1 : 0;
                case GREY -> level(luma);
                case COLOUR -> level(rgb >> 16) << 4 | level(rgb >> 8) << 2 | level(rgb);
            };
        }

        private int rgb(int code) {
            return switch (this) {
                case BLACK_AND_WHITE -> code == 1 ? 0 : 0xFFFFFF;
                case GREY -> code * LEVEL * 0x010101;
                case COLOUR -> ((code >> 4) << 16 | (code >> 2 & 3) << 8 | (code & 3)) * LEVEL;
            };
        }

        private static int level(int intensity) {
            return ((intensity & 0xFF) + LEVEL / 2) / LEVEL;
        }
    }

    public Bitmap {
        if (width < 1
                || height < 1
                || width > MAX_SIDE
                || height > MAX_SIDE
                || bits.length() != octets(width, height, depth)) {
            throw new IllegalArgumentException("a picture has 1 to " + MAX_SIDE
                    + " pixels a side and the bits to fill them, not " + width + "x" + height);
        }
    }

    /** Returns the picture nearest to the one whose {@code 0xRRGGBB} colours are given. */
    public static Bitmap of(int width, int height, Depth depth, IntBinaryOperator colour) {
        byte[] bits = new byte[octets(width, height, depth)];
        for (int pixel = 0; pixel < width * height; pixel++) {
            int code = depth.code(colour.applyAsInt(pixel % width, pixel / width));
            for (int bit = 0; bit < depth.bits; bit++) {
                int at = pixel * depth.bits + bit;
                bits[at / 8] |= (byte) ((code >> (depth.bits - 1 - bit) & 1) << (7 - at % 8));
            }
        }
        return new Bitmap(width, height, depth, Bytes.copyOf(bits));
    }

    public static Bitmap read(ByteReader reader, int width, int height, Depth depth) throws MalformedException {
        if (width == 0 || height == 0 || width > MAX_SIDE) {
            throw new MalformedException(reader.offset(), "a picture's size", width + "x" + height);
        }
        return new Bitmap(width, height, depth, reader.take(octets(width, height, depth), "the pixels"));
    }

    /** Returns a pixel as {@code 0xRRGGBB}. */
    public int rgb(int x, int y) {
        int code = 0;
        for (int bit = 0; bit < depth.bits; bit++) {
            int at = (y * width + Objects.checkIndex(x, width)) * depth.bits + bit;
            code = code << 1 | (bits.get(at / 8) >> (7 - at % 8) & 1);
        }
        return depth.rgb(code);
    }

    @Override
    public int type() {
        return depth.type;
    }

    @Override
    public Bytes encode() {
        return Bytes.of(width, height).concat(bits);
    }

    @Override
    public String describe() {
        return "picture, " + width + "x" + height + ", "
                + depth.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static int octets(int width, int height, Depth depth) {
        return (width * height * depth.bits + 7) / 8;
    }
}
