package org.tipring.sms.ems;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.sms.alphabet.GsmAlphabet;

/**
 * Reads the header of a Wireless Vector Graphics drawing (annex G.6). The drawing is not read: our copy of the annex
 * has lost the productions for an element, for each kind of line and for a transform, and no sample was found.
 */
final class WvgHeader {
    private static final List<String> LINES = List.of("polylines", "circular polylines", "Bezier polylines");
    private static final List<String> COMMON = List.of(
            "local envelopes",
            LINES.get(0),
            LINES.get(1),
            LINES.get(2),
            "simple shapes",
            "reused elements",
            "groups",
            "animation");
    private static final List<String> RARE =
            List.of("polygons", "special shapes", "frames", "text", "extended elements");
    private static final List<String> RATIOS = List.of("1:1", "4:3", "16:9", "64:27", "256:81", "1024:243", "4096:729");

    private final Bytes data;
    private final List<String> facts = new ArrayList<>();
    private int position;

    private WvgHeader(Bytes data) {
        this.data = data;
    }

    static String describe(Bytes data) {
        WvgHeader header = new WvgHeader(data);
        try {
            if (header.flag()) {
                header.standard();
            } else {
                header.characterSize();
            }
        } catch (MalformedException cut) {
            header.facts.add("header cut short");
        }
        return "WVG drawing, not drawn (" + String.join(", ", header.facts) + ")";
    }

    private void characterSize() throws MalformedException {
        facts.add("character size");
        boolean compact = flag();
        if (!compact) {
            int ratio = bits(2);
            facts.add(RATIOS.get(ratio < 3 ? ratio : 3 + bits(2)));
        }
        masks(LINES);
        bits(compact ? 3 : 9);
        facts.add(bits(7) + " elements");
    }

    private void standard() throws MalformedException {
        facts.add("version " + bits(4));
        if (flag()) {
            boolean ucs2 = flag();
            string("author", ucs2);
            string("title", ucs2);
            if (flag()) {
                facts.add(String.format(
                        Locale.ROOT,
                        "made %04d-%02d-%02d %02d:%02d:%02d",
                        bits(13),
                        bits(4),
                        bits(5),
                        bits(5),
                        bits(6),
                        bits(6)));
            }
        }
        int colourBits = colourScheme();
        facts.add(colourBits + "-bit colour");
        for (int pen = 0; pen < 3; pen++) {
            bits(flag() ? colourBits : 0);
        }
        masks(COMMON);
        if (flag()) {
            masks(RARE);
        }
    }

    /** Returns the bits in a colour. */
    private int colourScheme() throws MalformedException {
        return switch (bits(2)) {
            case 0 -> 1;
            case 1 -> {
                bits(1);
                yield 2;
            }
            case 2 -> flag() ? 8 : 6;
            default ->
                switch (bits(2)) {
                    case 0 -> palette(5, 6);
                    case 1 -> palette(7, 8);
                    case 2 -> 12;
                    default -> 24;
                };
        };
    }

    private int palette(int countBits, int entryBits) throws MalformedException {
        int last = bits(countBits);
        bits((last + 1) * entryBits);
        return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(last));
    }

    private void string(String name, boolean ucs2) throws MalformedException {
        if (!flag()) {
            return;
        }
        StringBuilder text = new StringBuilder();
        for (int left = bits(8); left > 0; left--) {
            int code = bits(ucs2 ? 16 : 7);
            text.append(
                    ucs2
                            ? String.valueOf((char) code)
                            : GsmAlphabet.DEFAULT.decode(
                                    code == GsmAlphabet.ESCAPE ? Bytes.of(code, bits(7)) : Bytes.of(code)));
        }
        facts.add(name + " \"" + text + '"');
    }

    private void masks(List<String> names) throws MalformedException {
        for (String name : names) {
            if (flag()) {
                facts.add(name);
            }
        }
    }

    private boolean flag() throws MalformedException {
        return bits(1) == 1;
    }

    private int bits(int count) throws MalformedException {
        if (position + count > 8 * data.length()) {
            throw new MalformedException(data.length(), "more of the header", "the end");
        }
        int value = 0;
        for (int end = position + count; position < end; position++) {
            value = value << 1 | (data.get(position / 8) >> (7 - position % 8) & 1);
        }
        return value;
    }
}
