package org.tipring.modem.link;

import java.util.Map;
import java.util.TreeMap;
import org.tipring.modem.FskMode;

/**
 * Two FSK channels that share a line.
 *
 * @param answerTone whether the answering modem starts with 2100 Hz; Bell 103's own mark serves instead
 */
public record Duplex(FskMode calling, FskMode answering, boolean answerTone) {
    /** Videotex: 75 bit/s from the terminal and 1200 to it. */
    public static final Duplex V23 = new Duplex(FskMode.V23_BACK, FskMode.V23, true);

    public static final Duplex V21 = new Duplex(FskMode.V21_CALL, FskMode.V21_ANSWER, true);
    public static final Duplex BELL_103 = new Duplex(FskMode.BELL_103_CALL, FskMode.BELL_103_ANSWER, false);

    /** Returns them by the names that people type. */
    public static Map<String, Duplex> byName() {
        return new TreeMap<>(Map.of("v23", V23, "v21", V21, "bell103", BELL_103));
    }
}
