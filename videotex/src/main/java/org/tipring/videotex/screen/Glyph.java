package org.tipring.videotex.screen;

import org.tipring.core.Bytes;

/** A shape that fills one character position. */
public sealed interface Glyph {
    /** Returns the nearest Unicode character, which is never a control. */
    String text();

    default boolean isBlank() {
        return equals(Letter.SPACE) || (this instanceof Mosaic mosaic && mosaic.blocks() == 0);
    }

    /** A letter, digit or sign. */
    record Letter(char character) implements Glyph {
        public static final Letter SPACE = new Letter(' ');

        public Letter {
            int type = Character.getType(character);
            if (type == Character.CONTROL || type == Character.FORMAT || type == Character.SURROGATE) {
                throw new IllegalArgumentException("character " + (int) character + " cannot be shown");
            }
        }

        @Override
        public String text() {
            return String.valueOf(character);
        }
    }

    /**
     * Six blocks, two across and three down.
     *
     * @param blocks bit 0 is the top left, bit 1 the top right, and so on down to bit 5
     * @param separated whether a gap is left around each block
     */
    record Mosaic(int blocks, boolean separated) implements Glyph {
        public static final int FULL = 0b111111;

        private static final int LEFT_HALF = 0b010101;
        private static final int RIGHT_HALF = 0b101010;
        private static final int FIRST_SEXTANT = 0x1FB00;

        public Mosaic {
            if (blocks < 0 || blocks > FULL) {
                throw new IllegalArgumentException("a mosaic is 0 to 63, not " + blocks);
            }
        }

        /** Returns the mosaic for a code, which has the last block in bit 6 so as to avoid the controls. */
        public static Mosaic ofCode(int code, boolean separated) {
            return new Mosaic((code & 0x1F) | (code & 0x40) >> 1, separated);
        }

        public int code() {
            return 0x20 | (blocks & 0x1F) | (blocks & 0x20) << 1;
        }

        public boolean has(int across, int down) {
            return (blocks >> (2 * down + across) & 1) == 1;
        }

        /** Returns the blocks that come nearest to the upper or the lower half of this at double height. */
        public Mosaic stretched(Part part) {
            int top = blocks & 3;
            int middle = blocks >> 2 & 3;
            int bottom = blocks >> 4;
            if (part.size().rows() == 1) {
                return this;
            }
            return new Mosaic(
                    part.up() == 1 ? top | top << 2 | middle << 4 : middle | bottom << 2 | bottom << 4, separated);
        }

        /** Unicode's sextants leave out the four shapes that it had already. */
        @Override
        public String text() {
            return switch (blocks) {
                case 0 -> " ";
                case LEFT_HALF -> "▌";
                case RIGHT_HALF -> "▐";
                case FULL -> "█";
                default ->
                    Character.toString(
                            FIRST_SEXTANT + blocks - 1 - (blocks > LEFT_HALF ? 1 : 0) - (blocks > RIGHT_HALF ? 1 : 0));
            };
        }
    }

    /**
     * A character that the page defined (DRCS).
     *
     * @param set 0 if it stands in for text, 1 if for a mosaic
     * @param code the code that it replaces
     * @param dots ten rows of eight dots, the leftmost in bit 7
     */
    record Redefined(int set, int code, Bytes dots) implements Glyph {
        public static final int ROWS = 10;

        public Redefined {
            if (set < 0 || set > 1 || code < 0x21 || code > 0x7E || dots.length() != ROWS) {
                throw new IllegalArgumentException("set " + set + " cannot have code " + code + " as " + dots);
            }
        }

        /** Returns the mosaic with a block wherever at least a third of the dots are set. */
        public Mosaic nearestMosaic() {
            int[] counts = new int[6];
            for (int row = 0; row < ROWS; row++) {
                int down = (row + 1) / 4;
                counts[2 * down] += Integer.bitCount(dots.get(row) >> 4);
                counts[2 * down + 1] += Integer.bitCount(dots.get(row) & 0xF);
            }
            int blocks = 0;
            for (int block = 0; block < counts.length; block++) {
                blocks |= counts[block] > 4 ? 1 << block : 0;
            }
            return new Mosaic(blocks, false);
        }

        @Override
        public String text() {
            return nearestMosaic().text();
        }
    }
}
