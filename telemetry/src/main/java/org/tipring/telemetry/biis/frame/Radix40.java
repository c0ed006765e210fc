package org.tipring.telemetry.biis.frame;

import java.util.ArrayList;
import java.util.List;
import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.core.Printable;

/**
 * Three characters in two bytes (ETS 300 230 clause 10.7 and annex B). It has capitals, digits, controls and the signs
 * of IA5 up to the underscore, except the at sign.
 *
 * <p>The standard does not say how a short word is filled. This fills it with NUL and drops that on reading, so a NUL
 * in the text goes as a control word.
 */
public final class Radix40 {
    /** Code 0 is CR, 1 changes set, and 2 is NUL. */
    private static final List<String> SETS =
            List.of("\r\016\0 0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ", "\r\017\0 0123456789!\"#$%&'()*+,-./:;<=>?[\\]^_");

    private static final int RADIX = 40;
    private static final int SHIFT = 1;
    private static final int NUL = 2;
    private static final int CONTROLS = 0xFA00;

    private Radix40() {}

    /**
     * Packs text, starting in the first set.
     *
     * @throws IllegalArgumentException on a character that neither set has
     */
    public static Bytes encode(String text) {
        ByteWriter words = new ByteWriter();
        List<Integer> codes = new ArrayList<>();
        int set = 0;
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            if (character < ' ' && character != '\r') {
                flush(codes, words);
                words.u16be(CONTROLS + character);
                continue;
            }
            if (SETS.get(set).indexOf(character) < 0) {
                set = 1 - set;
                codes.add(SHIFT);
            }
            if (SETS.get(set).indexOf(character) < 0) {
                throw new IllegalArgumentException("Radix-40 has no '"
                        + Printable.escape(Character.toString(text.codePointAt(index))) + "' (character " + (index + 1)
                        + "); it has capitals, digits and common signs");
            }
            codes.add(SETS.get(set).indexOf(character));
        }
        flush(codes, words);
        return words.toBytes();
    }

    public static String decode(Bytes words) throws MalformedException {
        StringBuilder text = new StringBuilder();
        int set = 0;
        for (int offset = 0; offset < words.length(); offset += 2) {
            if (offset + 1 == words.length()) {
                throw new MalformedException(offset, "a Radix-40 word of two bytes", "one byte");
            }
            int word = (words.get(offset) << 8) | words.get(offset + 1);
            if (word >= CONTROLS + ' ') {
                throw new MalformedException(
                        offset,
                        "a Radix-40 word up to FA1F",
                        words.slice(offset, offset + 2).toHex());
            }
            if (word >= CONTROLS) {
                text.append((char) (word - CONTROLS));
                continue;
            }
            for (int code : new int[] {word / (RADIX * RADIX), word / RADIX % RADIX, word % RADIX}) {
                if (code == SHIFT) {
                    set = 1 - set;
                } else if (code != NUL) {
                    text.append(SETS.get(set).charAt(code));
                }
            }
        }
        return text.toString();
    }

    private static void flush(List<Integer> codes, ByteWriter words) {
        while (codes.size() % 3 != 0) {
            codes.add(NUL);
        }
        for (int index = 0; index < codes.size(); index += 3) {
            words.u16be((codes.get(index) * RADIX + codes.get(index + 1)) * RADIX + codes.get(index + 2));
        }
        codes.clear();
    }
}
