package org.tipring.videotex.minitel;

import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.videotex.Controls;
import org.tipring.videotex.screen.Glyph;

/**
 * The two dynamically redefinable character sets (DRCS) of the Minitel 2, and how they are loaded.
 *
 * <p>After US 23 comes either a header that chooses the set, or a first code and then glyphs. Each glyph is 30 and up
 * to 14 bytes of six dots.
 */
final class RedefinedSets {
    /** The byte after US that starts a load. */
    static final int LOAD = 0x23;

    /** Names set 0 in a header and in a designation; set 1 is the next code. */
    static final int FIRST_SET = 0x42;

    /** With the set added, the byte after ESC that designates it as G0 or G1. */
    static final int DESIGNATE = 0x28;

    private static final int END_OF_HEADER = 0x49;
    private static final int NEXT_GLYPH = 0x30;
    private static final int DOTS = 80;
    private static final int DOTS_PER_BYTE = 6;

    private enum Expecting {
        FIRST_CODE,
        HEADER,
        FIRST_GLYPH,
        DOTS
    }

    private final byte[][][] glyphs = new byte[2][128][Glyph.Redefined.ROWS];
    private Expecting expecting = Expecting.FIRST_CODE;
    private int set;
    private int code;
    private int dotsLoaded;

    /** Writes the header that chooses a set. */
    static void writeHeader(int set, ByteWriter out) {
        out.bytes(Bytes.of(Controls.US, LOAD, ' ', ' ', ' ', FIRST_SET + set, END_OF_HEADER));
    }

    /** Writes a glyph, without the blank dots at its end, which real pages leave off too. */
    static void writeGlyph(Glyph.Redefined glyph, ByteWriter out) {
        int[] groups = new int[DOTS / DOTS_PER_BYTE + 1];
        int used = 1;
        for (int dot = 0; dot < DOTS; dot++) {
            if ((glyph.dots().get(dot / 8) << (dot % 8) & 0x80) != 0) {
                groups[dot / DOTS_PER_BYTE] |= 0x20 >> (dot % DOTS_PER_BYTE);
                used = dot / DOTS_PER_BYTE + 1;
            }
        }
        out.u8(NEXT_GLYPH);
        for (int index = 0; index < used; index++) {
            out.u8(0x40 | groups[index]);
        }
    }

    /** Returns the glyph as it now stands. */
    Glyph.Redefined glyph(int ofSet, int ofCode) {
        return new Glyph.Redefined(ofSet, ofCode, Bytes.copyOf(glyphs[ofSet][ofCode]));
    }

    void beginLoad() {
        expecting = Expecting.FIRST_CODE;
    }

    /** Takes the next byte of a load, and tells whether more may follow. */
    boolean accept(int octet) {
        switch (expecting) {
            case FIRST_CODE -> {
                code = octet;
                expecting = octet == ' ' ? Expecting.HEADER : Expecting.FIRST_GLYPH;
            }
            case HEADER -> {
                if (octet == FIRST_SET || octet == FIRST_SET + 1) {
                    set = octet - FIRST_SET;
                }
                return octet != END_OF_HEADER;
            }
            case FIRST_GLYPH -> {
                dotsLoaded = 0;
                expecting = octet == NEXT_GLYPH ? Expecting.DOTS : expecting;
            }
            case DOTS -> load(octet);
        }
        return true;
    }

    /** A glyph is wiped only when something follows its 30, since pages also end their last glyph with one. */
    private void load(int octet) {
        if (code >= Controls.DEL) {
            return;
        }
        if (dotsLoaded == 0) {
            glyphs[set][code] = new byte[Glyph.Redefined.ROWS];
        }
        if (octet == NEXT_GLYPH) {
            code++;
            dotsLoaded = 0;
        } else if (octet >= 0x40) {
            for (int bit = DOTS_PER_BYTE - 1; bit >= 0 && dotsLoaded < DOTS; bit--, dotsLoaded++) {
                glyphs[set][code][dotsLoaded / 8] |= (byte) ((octet >> bit & 1) << (7 - dotsLoaded % 8));
            }
        }
    }
}
