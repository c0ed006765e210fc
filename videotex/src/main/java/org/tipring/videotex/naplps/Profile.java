package org.tipring.videotex.naplps;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.tipring.core.Bytes;

/** Whose behaviour a decoder has, where real ones differ from the standard. */
public enum Profile {
    /** X3.110 as it is written, with the 16 colours of its service reference model. */
    STANDARD(
            "000000 242424 494949 6D6D6D 929292 B6B6B6 DBDBDB FFFFFF 0000FF B600FF FF0092 FF4900 FFFF00 49FF00 00FF92 00B6FF"),
    /** Microstar's Personality+III of 1992 on a VGA, with which most bulletin-board art was made and seen. */
    PP3(
            "000000 242424 494949 6D6D6D 929292 B6B6B6 DBDBDB FFFFFF 0000FF BE00FF FF0082 FF4100 FFFF00 41FF00 00FF82 00BEFF"),
    /** The Prodigy service's decoder for DOS, whose colours are fixed. */
    PRODIGY(
            "000000 AA0000 555555 0000AA AAAAAA AA5500 00AA00 FFFFFF 5555FF AA00AA FF55FF FF5555 FFFF55 55FF55 55FFFF 00AAAA");

    /** Prodigy's editor begins a page with this 8-bit DOMAIN, and no reset. */
    private static final Bytes PRODIGY_OPENING = Bytes.of(0xA1, 0xC8);

    private final String colours;

    Profile(String colours) {
        this.colours = colours;
    }

    /** Returns its default colour map (Figure 25), as {@code 0xRRGGBB}. */
    public List<Integer> colours() {
        return Stream.of(colours.split(" ", -1)).map(HexFormat::fromHexDigits).toList();
    }

    /** Returns {@link #PRODIGY} for a page that begins as Prodigy's do, and otherwise {@link #STANDARD}. */
    public static Profile suiting(Bytes page) {
        return page.startsWith(PRODIGY_OPENING) ? PRODIGY : STANDARD;
    }
}
