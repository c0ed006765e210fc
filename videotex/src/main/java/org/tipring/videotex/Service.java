package org.tipring.videotex;

import static org.tipring.videotex.Controls.CAN;
import static org.tipring.videotex.Controls.ESC;
import static org.tipring.videotex.Controls.REP;
import static org.tipring.videotex.Controls.SI;
import static org.tipring.videotex.Controls.SO;
import static org.tipring.videotex.Controls.SS2;
import static org.tipring.videotex.Controls.SYN;
import static org.tipring.videotex.Controls.US;

import java.util.regex.Pattern;
import org.tipring.core.Bytes;

/** The videotex systems. The pages of the two alphamosaic ones have no header, and share a file extension. */
public enum Service {
    MINITEL,
    PRESTEL,
    /** It has no cells. What is laid out in cells for it has a Minitel's rows and letters. */
    NAPLPS;

    /** How many bytes of line noise may pass for one that only a Minitel understands. */
    private static final int BYTES_PER_STRAY = 4000;

    /** Coloured spaces and nothing else: a test card on a Minitel, and a black screen on Prestel. */
    private static final Pattern ONLY_BACKGROUNDS =
            Pattern.compile("(?=.*\\e[Q-W] )(?:\\e[@-W]|[\\x00- ])*+", Pattern.DOTALL);

    /**
     * Tells which alphamosaic system some bytes were written for. Nearly all of Prestel's codes mean something to a Minitel too, so
     * the evidence is Minitel's own: cursor addresses, shifts, repeats, accents and protocol commands.
     */
    public static Service guess(Bytes stream) {
        int evidence = 0;
        for (int index = 0; index < stream.length(); index++) {
            int next = code(stream, index + 1);
            boolean minitelOnly = switch (code(stream, index)) {
                case SO, SI, CAN -> true;
                case REP -> next > 0x40;
                case SS2, SYN -> next >= 0x41 && next <= 0x4B;
                case US -> next >= 0x23 && next <= 0x58 && code(stream, index + 2) >= 0x20;
                case ESC -> (next >= 0x39 && next <= 0x3B) || next == 0x5B;
                default -> false;
            };
            evidence += minitelOnly ? 1 : 0;
        }
        boolean minitel = evidence > stream.length() / BYTES_PER_STRAY
                || ONLY_BACKGROUNDS.matcher(EvenParity.strip(stream).toLatin1()).matches();
        return minitel ? MINITEL : PRESTEL;
    }

    private static int code(Bytes stream, int index) {
        return index < stream.length() ? stream.get(index) & 0x7F : 0;
    }
}
