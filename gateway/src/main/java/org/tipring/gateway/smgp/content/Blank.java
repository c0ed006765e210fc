package org.tipring.gateway.smgp.content;

import org.tipring.core.Bytes;
import org.tipring.core.Layout;
import org.tipring.core.MalformedException;
import org.tipring.gateway.Piece;

/**
 * Something to be typed (clause 7.20.4). Lengths are in octets, so a Chinese character counts as two.
 *
 * @param flags the least length in the low four bits, where 15 means exactly {@code longest}; {@link #MASKED}; {@link #TEXT}
 */
public record Blank(String prompt, int longest, int flags) {
    public static final int MASKED = 0x10;

    /** Without this, only digits may be typed. */
    public static final int TEXT = 0x20;

    private static final int EXACT = 0x0F;

    public int shortest() {
        return (flags & EXACT) == EXACT ? longest : flags & EXACT;
    }

    public boolean isMasked() {
        return (flags & MASKED) != 0;
    }

    public boolean isDigits() {
        return (flags & TEXT) == 0;
    }

    /** Returns an entry as it is sent, or throws {@link IllegalArgumentException} if it is not allowed. */
    Bytes encode(String entry) {
        Bytes octets = Bytes.copyOf(entry.getBytes(Piece.GB18030));
        if (octets.length() < shortest() || octets.length() > longest || (isDigits() && !entry.matches("\\d*"))) {
            throw new IllegalArgumentException(
                    "'" + prompt + "' takes " + (shortest() == longest ? "" : shortest() + " to ") + longest
                            + (isDigits() ? " digits" : " characters"));
        }
        return octets;
    }

    static Blank layout(Layout<Blank> at) throws MalformedException {
        return new Blank(
                Texts.ended(at, "Prompt", Blank::prompt),
                at.u8("Longest", Blank::longest),
                at.u8("Flags", Blank::flags));
    }
}
