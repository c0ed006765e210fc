package org.tipring.videotex.telesoftware;

import org.tipring.core.ByteWriter;
import org.tipring.core.Bytes;

/** Bytes as printable characters, and back (1986, "Coding" and "Character Code Extension"). It holds the shift. */
final class Coding {
    static final String END_OF_LINE = "|L";
    static final String END_OF_FILE = "|F";

    /** What {@code |0} to {@code |5} add to each character. */
    private static final int[] OFFSETS = {0, -64, 64, 96, 128, 160};

    /** The shift for each run of 32 values. */
    private static final int[] SHIFTS = {1, 0, 0, 0, 2, 3, 4, 5};

    private int shift;
    private boolean ended;

    /** Tells whether {@code |F} has been decoded. */
    boolean hasEnded() {
        return ended;
    }

    /** Downloaders disagree on whether a shift applies to |E, |} and a lone }, so those go only in shift 0. */
    String encode(int octet) {
        int needed = SHIFTS[octet / 0x20];
        String change = needed == shift ? "" : "|" + needed;
        shift = needed;
        return change
                + switch (octet) {
                    case ' ' -> "}";
                    case '|' -> "|E";
                    case '}' -> "|}";
                    default -> Character.toString(octet - OFFSETS[shift]);
                };
    }

    /** Decodes a block's content, up to any end of file. */
    Bytes decode(String content, LineEnd lineEnd) {
        ByteWriter out = new ByteWriter();
        boolean skipping = false;
        int index = 0;
        while (index < content.length() && !ended) {
            char code = content.charAt(index++);
            if (code == '|' && index < content.length()) {
                char escape = content.charAt(index++);
                skipping = skipping ? escape != 'I' : !obey(escape, lineEnd, out);
            } else if (!skipping) {
                out.u8(code == '}' ? ' ' : (code + OFFSETS[shift]) & 0xFF);
            }
        }
        return out.toBytes();
    }

    /** Returns false for an escape whose parameters are to be skipped, up to {@code |I}. */
    private boolean obey(char escape, LineEnd lineEnd, ByteWriter out) {
        switch (escape) {
            case '0', '1', '2', '3', '4', '5' -> shift = escape - '0';
            // These are never shifted: Telstar sends them without going back to shift 0.
            case 'E' -> out.u8('|');
            case '}' -> out.u8('}');
            case 'L' -> out.bytes(lineEnd.bytes());
            case 'F' -> ended = true;
            case 'I', 'T', 'D' -> {}
            default -> {
                return false;
            }
        }
        return true;
    }
}
